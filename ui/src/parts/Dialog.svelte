<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../text.svelte';

  type Props = {
    title: string;
    /** The label of the button that submits; without one, the dialog can only be closed. */
    action?: string;
    dismiss?: string;
    wide?: boolean;
    /** Takes the whole window. */
    full?: boolean;
    /** May be submitted with empty fields. */
    lenient?: boolean;
    onsubmit?: () => void;
    onclose: () => void;
    children: Snippet;
  };
  const {
    title,
    action,
    dismiss,
    wide = false,
    full = false,
    lenient = false,
    onsubmit,
    onclose,
    children,
  }: Props = $props();
  const id = $props.id();

  function instead(act: (() => void) | undefined): (event: Event) => void {
    return (event) => {
      event.preventDefault();
      act?.();
    };
  }

  function modal(dialog: HTMLDialogElement): () => void {
    dialog.showModal();
    return () => dialog.close();
  }
</script>

<dialog class:wide class:full aria-labelledby={id} oncancel={instead(onclose)} {@attach modal}>
  <form class="stack" novalidate={lenient} onsubmit={instead(onsubmit)}>
    <h2 {id}>{title}</h2>
    {@render children()}
    <div class="row buttons">
      <button type="button" onclick={onclose}>{dismiss ?? t(action ? 'ui-cancel' : 'ui-close')}</button>
      {#if action}<button class="primary">{action}</button>{/if}
    </div>
  </form>
</dialog>

<style>
  dialog {
    width: 33rem;
    max-width: 96vw;
    max-height: 94vh;
    padding: 1.5rem 1.7rem;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--surface);
    color: inherit;
    box-shadow: 0 12px 40px #0004;
  }
  dialog::backdrop {
    background: #1a151088;
  }
  .wide {
    width: 52rem;
  }
  .full {
    width: 100vw;
    max-width: none;
    height: 100vh;
    max-height: none;
    padding: 0.8rem 1.2rem;
    border: 0;
    border-radius: 0;
  }
  .full form {
    min-height: 100%;
    gap: 0.5rem;
  }
  .full .buttons {
    margin-top: 0;
  }
  .buttons {
    justify-content: flex-end;
    margin-top: 0.5rem;
  }
</style>
