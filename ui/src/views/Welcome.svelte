<!-- The first start. -->
<script lang="ts">
  import icon from '../../../src-tauri/icons/icon.svg';
  import CardStatus from '../parts/CardStatus.svelte';
  import Checks from '../parts/Checks.svelte';
  import FunctionSettings from '../parts/FunctionSettings.svelte';
  import Icon from '../parts/Icon.svelte';
  import SecretField from '../parts/SecretField.svelte';
  import Setting from '../parts/Setting.svelte';
  import SignerSettings from '../parts/SignerSettings.svelte';
  import TrustButton from '../parts/TrustButton.svelte';
  import { deeds } from '../state/deeds.svelte';
  import { practise } from '../state/practice';
  import { attempt, session } from '../state/session.svelte';
  import { LANGUAGES, t } from '../text.svelte';

  const SERVICES = {
    'Swiss Government PKI': 'http://tsa.pki.admin.ch/tsa',
    SwissSign: 'https://tsa.swisssign.net/',
    QuoVadis: 'http://ts.quovadisglobal.com/ch',
  };

  let position = $state(-1);
  let starting = $state(false);
  let checks = $state<Checks>();
  const settings = $derived(session.settings);
  const kind = $derived(settings?.signer.kind);
  // Swisscom's signature has its timestamp, and leaves only the FIDO key for the login.
  const steps = $derived(['function', 'signer', ...(kind === 'swisscom' ? [] : ['login', 'timestamp']), 'test']);
  const step = $derived(steps[position]);
  const lacks = $derived(
    (step === 'function' && !settings?.notary.canton) ||
      (step === 'signer' && kind !== 'card' && !session.card?.ready) ||
      (step === 'timestamp' && (settings?.upreg.auth === 'claim' || kind === 'csc') && !settings?.timestamp.url),
  );

  async function startPractice(): Promise<void> {
    starting = true;
    await practise(true);
    starting = false;
  }

  function finish(): void {
    session.welcoming = false;
    void deeds.restore();
  }
</script>

<main>
  {#if !step}
    <div class="stack hello">
      <img src={icon} alt="" width="92" height="92" />
      <h1>{t('ui-welcome')}</h1>
      <p class="muted">{t('ui-welcome-text')}</p>
      <div class="row" role="group" aria-label={t('setting-language')}>
        {#each Object.entries(LANGUAGES) as [language, name] (language)}
          <button
            class="quiet"
            lang={language}
            aria-pressed={language === session.current?.language}
            onclick={() => attempt(session.change({ language }))}
          >
            {name}
          </button>
        {/each}
      </div>
      <div class="row">
        <button class="large" disabled={starting} onclick={startPractice}>
          {#if starting}<Icon name="busy" />{/if}{t('ui-practise-first')}
        </button>
        <button class="primary large" disabled={starting} onclick={() => (position = 0)}>{t('ui-set-up')}</button>
      </div>
      <p class="muted">{t('ui-practise-text')}</p>
    </div>
  {:else}
    <div class="card stack step">
      <p class="muted">{t('ui-step', { number: position + 1, count: steps.length })}</p>
      {#key step}<h1 tabindex="-1" {@attach (heading) => heading.focus()}>{t(`step-${step}`)}</h1>{/key}
      <p class="muted">{t(`step-${step}-text`)}</p>
      {#if step === 'function'}
        <FunctionSettings />
      {:else if step === 'signer'}
        <SignerSettings />
        <CardStatus />
      {:else if step === 'login'}
        {#each ['claim', 'webauthn'] as auth (auth)}
          <label class="inline card">
            <input
              type="radio"
              name="auth"
              checked={settings?.upreg.auth === auth}
              onchange={() => attempt(session.change({ 'upreg.auth': auth }))}
            />
            <span><strong>{t(`auth-${auth}`)}</strong><br /><span class="muted">{t(`auth-${auth}-text`)}</span></span>
          </label>
        {/each}
      {:else if step === 'timestamp'}
        {#each Object.entries(SERVICES) as [name, url] (url)}
          <label class="inline">
            <input
              type="radio"
              name="service"
              checked={settings?.timestamp.url === url}
              onchange={() => attempt(session.change({ 'timestamp.url': url }))}
            />{name}
          </label>
        {/each}
        <Setting key="timestamp.url" />
        <div class="fields"><Setting key="timestamp.user" /><SecretField secret="timestamp" /></div>
      {:else}
        <Checks bind:this={checks} />
        {#if settings?.trust.trusted_list && settings.trust.trusted_list_signers.length === 0}
          <div><TrustButton onconfirmed={() => checks?.run()} /></div>
        {/if}
      {/if}
      <div class="row buttons">
        <button onclick={() => (position -= 1)}>{t('ui-back')}</button>
        <button class="primary" disabled={lacks} onclick={() => (step === 'test' ? finish() : (position += 1))}>
          {t(step === 'test' ? 'ui-finish' : 'ui-continue')}
        </button>
      </div>
    </div>
  {/if}
</main>

<style>
  main {
    flex: 1;
    display: flex;
    overflow-y: auto;
    padding: 1.2rem;
  }
  .hello {
    margin: auto;
    max-width: 34rem;
    align-items: center;
    gap: 1.2rem;
    text-align: center;
  }
  .hello h1 {
    font-size: 2.1rem;
  }
  [aria-pressed='true'] {
    background: var(--chosen);
    color: var(--accent-text);
    font-weight: 600;
  }
  .step {
    margin: auto;
    width: 46rem;
    padding: 1.6rem 2rem;
  }
  .step h1 {
    margin-top: -0.6rem;
    outline: none;
  }
  label.card {
    gap: 0.9rem;
    padding: 0.8rem 1rem;
  }
  .buttons {
    justify-content: space-between;
    margin-top: 0.6rem;
  }
</style>
