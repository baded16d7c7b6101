<script lang="ts">
  import { onMount } from 'svelte';
  import { asNotice, call } from '../../backend';
  import type { Language, Notice, VerbalKind } from '../../generated';
  import Dialog from '../../parts/Dialog.svelte';
  import Message from '../../parts/Message.svelte';
  import { deeds } from '../../state/deeds.svelte';
  import { t } from '../../text.svelte';

  const { kind, language, onclose }: { kind: VerbalKind; language: Language; onclose: () => void } = $props();
  let text = $state('');
  let error = $state<Notice>();
  const fail = (refusal: unknown): Notice => (error = asNotice(refusal));

  function save(): void {
    call('save_template', { kind, language, text }).then(() => (deeds.recheck(), onclose()), fail);
  }

  onMount(() => void call('template', { kind, language }).then((found) => (text = found), fail));
</script>

<Dialog wide title={t(`verbal-${kind}`)} action={t('ui-save')} onsubmit={save} {onclose}>
  <textarea rows="14" lang={language} aria-label={t('ui-edit-text')} bind:value={text}></textarea>
  {#if error}<div role="alert"><Message notice={error} tone="bad" /></div>{/if}
</Dialog>
