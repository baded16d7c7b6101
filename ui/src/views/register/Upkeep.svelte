<!-- Checks, exports and imports the register, and shows its log. -->
<script lang="ts">
  import { asNotice, call } from '../../backend';
  import type { Audit, LogView, Notice, RenewalStatus } from '../../generated';
  import Dialog from '../../parts/Dialog.svelte';
  import Message from '../../parts/Message.svelte';
  import { attempt } from '../../state/session.svelte';
  import { t } from '../../text.svelte';

  const { renewal, onclose }: { renewal: RenewalStatus | undefined; onclose: () => void } = $props();
  const SHOWN = 200;
  let audit = $state.raw<Audit>();
  let error = $state.raw<Notice>();
  let log = $state.raw<LogView[]>([]);
  let busy = $state(false);

  async function run(action: 'check_register' | 'export_register' | 'import_register'): Promise<void> {
    [audit, error, busy] = [undefined, undefined, true];
    audit = await call(action).catch((refusal: unknown) => void (error = asNotice(refusal)));
    busy = false;
  }

  $effect(() => {
    if (!busy) void attempt(call('register_log')).then((lines = []) => (log = lines.slice(-SHOWN).reverse()));
  });
</script>

<Dialog wide title={t('ui-upkeep')} {onclose}>
  {#if renewal}<p class="muted">{renewal.message}</p>{/if}
  <fieldset class="row" disabled={busy}>
    <button type="button" onclick={() => run('check_register')}>{t('ui-check-register')}</button>
    <button type="button" onclick={() => run('export_register')}>{t('ui-export')}</button>
    <button type="button" onclick={() => run('import_register')}>{t('ui-import')}</button>
  </fieldset>
  <div class="stack" role="status">
    {#if error && error.code !== 'cancelled'}<Message notice={error} tone="bad" />{/if}
    {#if audit?.intact}<Message tone="good" notice={{ message: t('register-intact', { count: audit.entries }) }} />{/if}
    {#each audit?.problems.slice(0, SHOWN) ?? [] as notice, at (at)}<Message {notice} tone="bad" />{/each}
  </div>
  <h3>{t('ui-log')}</h3>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <ul tabindex="0" aria-label={t('ui-log')}>
    {#each log as line (line.sequence)}<li>{line.text}</li>{/each}
  </ul>
</Dialog>

<style>
  ul {
    max-height: 14rem;
    overflow-y: auto;
    color: var(--muted);
    white-space: pre-wrap;
  }
</style>
