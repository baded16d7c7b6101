<!-- Shows who signed the Swiss trusted list, for the user to confirm before it is first used. -->
<script lang="ts">
  import { call } from '../backend';
  import type { ListSigner } from '../generated';
  import { attempt, session } from '../state/session.svelte';
  import { t } from '../text.svelte';
  import Dialog from './Dialog.svelte';
  import Message from './Message.svelte';

  const { onconfirmed }: { onconfirmed?: () => void } = $props();
  let signer = $state.raw<ListSigner>();

  async function confirm(fingerprint: string): Promise<void> {
    signer = undefined;
    await session.adopt(await attempt(call('confirm_list_signer', { fingerprint })));
    onconfirmed?.();
  }
</script>

<button type="button" onclick={async () => (signer = await attempt(call('list_signer')))}>{t('ui-trust-show')}</button>
{#if signer}
  {@const { subject, fingerprint, confirmed, as_reported } = signer}
  <Dialog
    title={t('check-trust')}
    action={confirmed ? undefined : t('ui-trust-confirm')}
    onsubmit={() => confirm(fingerprint)}
    onclose={() => (signer = undefined)}
  >
    <p>{t('trust-signer')} <strong>{subject}</strong></p>
    <code>SHA-256 {fingerprint.replace(/.{4}/g, '$& ')}</code>
    <Message
      tone={confirmed ? 'good' : 'warn'}
      notice={{
        message: t(confirmed ? 'trust-confirmed' : as_reported ? 'trust-as-reported' : 'trust-not-as-reported'),
      }}
    />
  </Dialog>
{/if}
