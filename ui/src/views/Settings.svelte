<script lang="ts">
  import { call } from '../backend';
  import type { CardView } from '../generated';
  import FunctionSettings from '../parts/FunctionSettings.svelte';
  import Message from '../parts/Message.svelte';
  import SecretField from '../parts/SecretField.svelte';
  import Setting from '../parts/Setting.svelte';
  import SignerSettings from '../parts/SignerSettings.svelte';
  import TrustButton from '../parts/TrustButton.svelte';
  import { practise } from '../state/practice';
  import { attempt, session } from '../state/session.svelte';
  import { LANGUAGES, t } from '../text.svelte';

  const CERTIFICATES = ['pem', 'crt', 'cer', 'der', 'p7b'];
  let cards = $state.raw<CardView[]>([]);
  const kind = $derived(session.settings?.signer.kind);
  const named = (prefix: string, values: string[]): [string, string][] =>
    values.map((value) => [value, t(`${prefix}-${value}`)]);
  const certificates = $derived(
    cards.flatMap(({ token, certificates }) =>
      certificates.map((one): [string, string] => [
        one.fingerprint,
        `${one.holder} · ${token} · ${one.label} · ${one.expires}`,
      ]),
    ),
  );

  $effect(() => {
    if (session.card?.kind === 'card')
      void call('cards').then(
        (found) => (cards = found),
        () => (cards = []),
      );
  });
</script>

<header class="heading">
  <h1>{t('view-settings')}</h1>
  {#if !session.current?.practice_pin}<button onclick={() => practise(true)}>{t('ui-practise')}</button>{/if}
  <button onclick={() => attempt(call('open_home'))}>{t('ui-open-home')}</button>
</header>
<div class="column stack">
  {#each session.current?.notices ?? [] as notice (notice.message)}<Message {notice} />{/each}
  <section class="card stack">
    <h2>{t('step-function')}</h2>
    <FunctionSettings />
    <div class="fields">
      <Setting key="notary.name" placeholder={session.card?.holder ?? ''} />
      <Setting key="language" choices={[['', t('ui-automatic')], ...Object.entries(LANGUAGES)]} />
      {#if session.current?.profiles.length}
        <label>
          {t('ui-profile')}
          <select
            value={session.current.profile ?? ''}
            onchange={async (event) =>
              session.adopt(await call('use_profile', { profile: event.currentTarget.value || null }))}
          >
            <option value="">{t('ui-standard')}</option>
            {#each session.current.profiles as profile (profile)}<option>{profile}</option>{/each}
          </select>
        </label>
      {/if}
    </div>
  </section>
  <section class="card stack">
    <h2>{t('step-signer')}</h2>
    <SignerSettings full />
    <div class="fields">
      {#if kind !== 'swisscom'}<Setting key="upreg.auth" choices={named('auth', ['claim', 'webauthn'])} />{/if}
      {#if kind === 'card'}
        <Setting key="card.certificate" choices={[['', t('ui-automatic')], ...certificates]} />
        <Setting key="card.signature_pin" choices={named('signature-pin', ['ask', 'same', 'separate'])} />
        <Setting key="card.module" placeholder={t('ui-automatic')} extensions={['dll', 'so', 'dylib']} />
      {:else}
        <Setting key="signer.approval_seconds" />
      {/if}
      <Setting key="signature.visible" />
      <Setting key="signature.picture" extensions={['png', 'jpg', 'jpeg']} />
    </div>
  </section>
  <section class="card stack">
    <h2>{t('step-timestamp')}</h2>
    <div class="fields">
      <Setting key="timestamp.url" /><Setting key="timestamp.user" /><SecretField secret="timestamp" />
      <Setting key="timestamp.fallback_url" /><Setting key="timestamp.fallback_user" /><SecretField
        secret="timestamp-fallback"
      />
    </div>
  </section>
  <section class="card stack">
    <h2>{t('view-verify')}</h2>
    <div class="row">
      <div class="grow"><Setting key="trust.trusted_list" /></div>
      <TrustButton />
    </div>
    <div class="fields">
      <Setting key="trust.roots" extensions={CERTIFICATES} />
      <Setting key="trust.seal_roots" extensions={CERTIFICATES} />
      <Setting key="trust.cantonal_seals" extensions={CERTIFICATES} />
    </div>
  </section>
  <section class="card stack">
    <h2>{t('view-register')}</h2>
    <Setting key="register.copies" />
    <Setting key="register.renew" />
    <div class="fields"><Setting key="register.folder" /></div>
  </section>
  <section class="card stack">
    <h2>{t('ui-ra-title')}</h2>
    <div class="fields"><Setting key="ra.tenant" /><SecretField secret="ra" /><Setting key="ra.url" /></div>
  </section>
  <details class="card">
    <summary>{t('ui-advanced')}</summary>
    <div class="fields">
      <Setting key="upreg.url" /><Setting key="network.proxy" /><Setting key="network.dns" />
      <Setting key="network.tls_roots" extensions={CERTIFICATES} /><Setting key="timestamp.per_minute" /><Setting
        key="timestamp.allow_unqualified"
      /><Setting key="documents.verbal_page" />
      <Setting key="upreg.revision" choices={named('revision', ['signatures', 'file'])} />
      <Setting key="upreg.allow_unknown_hash" />
      <Setting key="documents.large_mb" /><Setting key="documents.libreoffice" placeholder={t('ui-automatic')} />
      <Setting key="documents.ghostscript" placeholder={t('ui-automatic')} /><Setting key="documents.verapdf" />
    </div>
  </details>
  <p class="muted">Petschaft {session.current?.version}</p>
</div>
