<!-- The one button, the batch's progress, and how it ended. -->
<script lang="ts">
  import { call } from '../../backend';
  import Icon from '../../parts/Icon.svelte';
  import Message from '../../parts/Message.svelte';
  import { deeds } from '../../state/deeds.svelte';
  import { question } from '../../state/question.svelte';
  import { attempt, saved } from '../../state/session.svelte';
  import { t } from '../../text.svelte';

  const RESULTS = { prepare: 'prepared', sign: 'signed', seal: 'sealed' } as const;
  const finished = $derived(deeds.running?.filter((deed) => !deed.stage).length ?? 0);
  const unfit = $derived(
    deeds.all.filter((deed) => deed.check && (!deed.check.ready || deeds.awaitsChoice(deed)) && !deed.done).length,
  );
  const result = $derived.by(() => {
    if (!deeds.summary) return undefined;
    const { done, skipped, refused, failed, uncertain, fee_chf } = deeds.summary;
    const others = Object.entries({ skipped, refused, failed, uncertain }).filter(([, count]) => count > 0);
    const counts = [[RESULTS[deeds.task], done], ...others].map(
      ([status, count]) => `${t(`status-${status}`)}: ${count}`,
    );
    return [...counts, ...(deeds.task === 'seal' ? [t('summary-fee', { fee: fee_chf })] : [])].join(' · ');
  });
</script>

<footer class="stack">
  <div role="alert">
    {#if deeds.summary?.stopped}<Message notice={deeds.summary.stopped} tone="bad" />{/if}
  </div>
  <div class="row">
    {#if deeds.running}
      <div class="grow">
        <p role="status">
          {question.cancelling
            ? t('cli-stopping')
            : (question.notice?.message ?? t('ui-progress', { number: finished, count: deeds.running.length }))}
        </p>
        <progress aria-label={t('progress-sealing')} value={finished} max={deeds.running.length}></progress>
      </div>
      <button class="large" disabled={question.cancelling} onclick={() => question.cancel()}>{t('ui-cancel')}</button>
    {:else}
      <p class="grow" role="status">
        {#if result}
          <strong>{result}</strong>
        {:else if deeds.checking}
          {t('ui-checking')}
        {:else}
          {t('ui-ready-count', { count: deeds.pending.length })}{#if unfit > 0}&ensp;·&ensp;{t('ui-unfit-count', {
              count: unfit,
            })}{/if}
        {/if}
      </p>
      {#if deeds.all.some((deed) => deed.line?.output)}
        <button class="large" onclick={() => attempt(call('open_output'))}>
          <Icon name="folder" />{t('ui-open-folder')}
        </button>
      {/if}
      {#if deeds.task !== 'prepare' && deeds.all.some((deed) => deed.line)}
        <button class="large" onclick={() => saved(call('save_receipt'))}>{t('ui-save-receipt')}</button>
      {/if}
      {#if deeds.summary && deeds.pending.length === 0}
        <button class="large" onclick={() => deeds.finish((deed) => !deed.done)}>
          {t('ui-finish')}
        </button>
      {:else}
        <button id="go" class="primary large" disabled={!deeds.canStart} onclick={() => deeds.run(deeds.pending)}>
          <Icon name="seal" />{deeds.summary?.failed
            ? t('ui-retry-failed')
            : t(`ui-go-${deeds.task}`, { count: deeds.pending.length })}
        </button>
      {/if}
    {/if}
  </div>
</footer>

<style>
  footer {
    gap: 0;
    padding: 0.5rem 1.6rem;
    border-top: 1px solid var(--line);
  }
  [role='alert'] > :global(*) {
    margin-bottom: 0.7rem;
  }
  .row {
    column-gap: 0.8rem;
  }
  .grow {
    min-width: 12rem;
  }
</style>
