<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Notice } from '../generated';
  import { plain } from '../text.svelte';
  import Icon from './Icon.svelte';

  type Props = {
    notice: Pick<Notice, 'message'>;
    tone?: 'good' | 'warn' | 'bad' | 'info';
    title?: string;
    children?: Snippet;
  };
  const { notice, tone = 'warn', title, children }: Props = $props();
</script>

<div class="message {tone}">
  <Icon name={tone} />
  <div class="grow">
    {#if title}<strong>{title}</strong>{/if}
    <p>{plain(notice)}</p>
    {#if children}<div class="row">{@render children()}</div>{/if}
  </div>
</div>

<style>
  .message {
    display: flex;
    gap: 0.6rem;
    padding: 0.6rem 0.8rem;
    border-radius: 8px;
    background: var(--sunken);
  }
  .message > :global(svg) {
    margin-top: 1px;
  }
  .row > :global(*) {
    margin-top: 0.5rem;
  }
  .good {
    background: var(--good-ground);
  }
  .warn {
    background: var(--warn-ground);
  }
  .bad {
    background: var(--bad-ground);
  }
</style>
