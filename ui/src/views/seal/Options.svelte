<!-- What holds for the whole list. -->
<script lang="ts">
  import { call } from '../../backend';
  import Dialog from '../../parts/Dialog.svelte';
  import Setting from '../../parts/Setting.svelte';
  import { deeds } from '../../state/deeds.svelte';
  import { attempt } from '../../state/session.svelte';
  import { t } from '../../text.svelte';

  const { onclose }: { onclose: () => void } = $props();

  async function pickOut(beside: boolean): Promise<void> {
    const out = await attempt(call('pick_out', { beside }));
    if (out !== undefined) deeds.out = out;
  }

  function setFirst(input: HTMLInputElement): void {
    deeds.firstNumber = (input.validity.valid && input.valueAsNumber) || null;
    deeds.recheck();
  }
</script>

<Dialog title={t('ui-options')} {onclose}>
  <div class="row">
    <p class="grow"><span class="muted">{t('ui-out')}:</span> {deeds.out ?? t('ui-out-beside')}</p>
    {#if deeds.out}<button type="button" class="quiet" onclick={() => pickOut(true)}>{t('ui-reset')}</button>{/if}
    <button type="button" onclick={() => pickOut(false)}>{t('ui-choose')}</button>
  </div>
  <label>
    {t('option-first-number')}
    <input
      type="number"
      min="1"
      max="999999"
      value={deeds.firstNumber}
      oninput={(event) => setFirst(event.currentTarget)}
    />
  </label>
  <Setting key="documents.other_files" />
</Dialog>
