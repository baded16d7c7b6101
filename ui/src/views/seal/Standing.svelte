<!-- A deed's state and its next action, what else to look at, and what was done to it. -->
<script lang="ts">
  import { call } from '../../backend';
  import Message from '../../parts/Message.svelte';
  import type { Deed } from '../../state/deed.svelte';
  import { deeds } from '../../state/deeds.svelte';
  import { attempt } from '../../state/session.svelte';
  import { plain, t } from '../../text.svelte';
  import { nextAction, standing } from './standing';

  const { deed }: { deed: Deed } = $props();
  const now = $derived(standing(deed));
  const action = $derived(nextAction(deed, now));
  const tone = $derived(now.icon === 'good' || now.icon === 'warn' || now.icon === 'bad' ? now.icon : 'info');
  const open = (id: number, folder: boolean): void => void attempt(call('open_file', { id, folder }));
</script>

<div class="stack standing">
  <Message title={now.state} notice={now.reason ?? { message: '' }} {tone}>
    {#if action}<button id="next" disabled={!!deeds.running} onclick={action.apply}>{action.label}</button>{/if}
    {#if deed.done && deed.output !== undefined}
      {@const id = deed.output}
      <button onclick={() => open(id, false)}>{t('ui-open-deed')}</button>
      <button onclick={() => open(id, true)}>{t('ui-open-folder')}</button>
    {/if}
  </Message>
  {#each now.warnings as notice, at (at)}<Message {notice} />{/each}
  {#each now.facts as notice, at (at)}<p class="muted">{plain(notice)}</p>{/each}
  {#if now.technical.length > 0}
    <details class="muted">
      <summary>{t('ui-technical')}</summary>
      {#each now.technical as text, at (at)}<p>{text}</p>{/each}
    </details>
  {/if}
</div>

<style>
  .standing {
    gap: 0.45rem;
    font-size: 0.95rem;
  }
</style>
