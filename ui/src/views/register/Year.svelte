<script lang="ts">
  import { call } from '../../backend';
  import type { YearReport } from '../../generated';
  import Dialog from '../../parts/Dialog.svelte';
  import Facts from '../../parts/Facts.svelte';
  import Icon from '../../parts/Icon.svelte';
  import Message from '../../parts/Message.svelte';
  import { attempt, saved } from '../../state/session.svelte';
  import { t } from '../../text.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const THIS_YEAR = new Date().getFullYear();
  let year = $state(THIS_YEAR);
  let report = $state.raw<YearReport>();
  let asking = $state(false);

  const open = $derived(report?.unentered.filter(({ state }) => state === 'open').length ?? 0);

  async function close(): Promise<void> {
    report = (await attempt(call('close_year', { year, void_open: open > 0 }))) ?? report;
  }

  $effect(() => {
    asking = false;
    void attempt(call('year_report', { year })).then((found) => (report = found));
  });
</script>

<Dialog title={t('ui-year')} {onclose}>
  <div class="row">
    <button type="button" class="quiet" aria-label={String(year - 1)} onclick={() => (year -= 1)}>
      <Icon name="back" />
    </button>
    <h3 aria-live="polite">{year}</h3>
    <button
      type="button"
      class="quiet"
      aria-label={String(year + 1)}
      disabled={year === THIS_YEAR}
      onclick={() => (year += 1)}
    >
      <Icon name="next" />
    </button>
  </div>
  {#if report}<Facts pairs={report.details} />{/if}
  <div class="row">
    <button type="button" onclick={() => saved(call('save_year_table', { year })).then(onclose)}>
      {t('ui-save-table')}
    </button>
    {#if year < THIS_YEAR && report?.closed === false}<button type="button" onclick={() => (asking = true)}>
        {t('ui-close-year')}
      </button>{/if}
  </div>
  {#if asking && !report?.closed}
    <Message notice={{ message: open > 0 ? t('ui-close-open-text', { count: open }) : t('ui-close-year-text') }}>
      <button type="button" onclick={close}>{t(open > 0 ? 'ui-void-and-close' : 'ui-close-for-good')}</button>
    </Message>
  {/if}
</Dialog>
