<!-- Shows who signed the Swiss trusted list, for the user to confirm before a list of that signer is used. -->
<script lang="ts">
  import { call } from '../backend';
  import type { ListSigner } from '../generated';
  import { attempt, session } from '../state/session.svelte';
  import { t } from '../text.svelte';
  import Dialog from './Dialog.svelte';
  import Facts from './Facts.svelte';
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
  {@const { details, advice, fingerprint, confirmed, objection } = signer}
  <Dialog
    title={t('check-trust')}
    action={confirmed || objection ? undefined : t('ui-trust-confirm')}
    onsubmit={() => confirm(fingerprint)}
    onclose={() => (signer = undefined)}
  >
    <p>{t('trust-signer')}</p>
    <Facts pairs={details} />
    <code>SHA-256 {fingerprint.replace(/.{4}/g, '$& ')}</code>
    {#each advice as message, at (at)}
      {#if at === 0}<Message tone={objection ? 'bad' : confirmed ? 'good' : 'warn'} notice={{ message }} />
      {:else}<p>{message}</p>{/if}
    {/each}
  </Dialog>
{/if}
