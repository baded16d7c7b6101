<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon, { type IconName } from './Icon.svelte';

  const { icon, title, text, children }: { icon: IconName; title: string; text: string; children?: Snippet } = $props();
</script>

<div class="empty stack">
  <span class="muted"><Icon name={icon} size={52} /></span>
  <h2>{title}</h2>
  <p class="muted">{text}</p>
  <div class="row">{@render children?.()}</div>
</div>

<style>
  .empty {
    flex: 1;
    align-items: center;
    justify-content: center;
    margin: 0.3rem 1.6rem 1.6rem;
    padding: 2rem;
    border: 1.5px dashed var(--edge);
    border-radius: 14px;
    text-align: center;
  }
  p {
    max-width: 30rem;
  }
</style>
