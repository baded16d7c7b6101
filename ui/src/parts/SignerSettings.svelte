<!-- What makes the notary's signature, and what that needs. -->
<script lang="ts">
  import type { SignerKind } from '../generated';
  import { attempt, session } from '../state/session.svelte';
  import { t } from '../text.svelte';
  import SecretField from './SecretField.svelte';
  import Setting from './Setting.svelte';

  /** The settings' page has the notary's name elsewhere, and room for the rare settings. */
  const { full = false }: { full?: boolean } = $props();

  const KINDS: SignerKind[] = ['card', 'swisscom', 'csc'];
  const kind = $derived(session.settings?.signer.kind);

  function choose(chosen: SignerKind): void {
    const name = session.current?.practice_account?.[1];
    const named: Record<string, string> = chosen === 'swisscom' && name ? { 'notary.name': name } : {};
    void attempt(session.change({ 'signer.kind': chosen, ...named }));
  }
</script>

<div class="kinds" role="radiogroup" aria-label={t('step-signer')}>
  {#each KINDS as one (one)}
    <label class="inline card">
      <input type="radio" name="signer" value={one} checked={kind === one} onchange={() => choose(one)} />
      <span><strong>{t(`signer-${one}`)}</strong><br /><span class="muted">{t(`signer-${one}-text`)}</span></span>
    </label>
  {/each}
</div>
{#if kind === 'swisscom'}
  <div class="fields">
    {#if !full}<Setting key="notary.name" />{/if}
    <Setting key="swisscom.msisdn" placeholder="+41 79 …" />
    <Setting key="swisscom.client_id" />
    <SecretField secret="swisscom-secret" label={t('secret-client')} />
    <Setting key="swisscom.certificate" extensions={['p12', 'pfx', 'pem', 'crt']} />
    <SecretField secret="swisscom-password" label={t('secret-certificate')} />
    {#if full}
      <Setting key="swisscom.key" extensions={['key', 'pem']} />
      <SecretField secret="swisscom-token-key" label={t('secret-token-key')} />
      <Setting key="swisscom.url" /><Setting key="swisscom.domains" /><Setting key="swisscom.per_approval" />
    {/if}
  </div>
{:else if kind === 'csc'}
  <div class="fields">
    <Setting key="csc.url" placeholder="https://…/csc/v2" />
    <Setting key="csc.credential" placeholder={t('ui-automatic')} />
    <Setting key="csc.client_id" />
    {#if session.settings?.csc.client_id}
      <SecretField secret="csc-secret" label={t('secret-client')} />
      {#if full}<Setting key="csc.redirect_port" /><Setting key="csc.account" />{/if}
    {:else}
      <SecretField secret="csc-token" label={t('secret-token')} />
    {/if}
  </div>
{/if}

<style>
  .kinds {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr));
    gap: 0.6rem;
  }
  label.card {
    align-items: flex-start;
    gap: 0.6rem;
    padding: 0.7rem 0.8rem;
  }
</style>
