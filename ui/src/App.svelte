<script lang="ts">
  import { onMount } from 'svelte';
  import icon from '../../src-tauri/icons/icon.svg';
  import { call } from './backend';
  import CardStatus from './parts/CardStatus.svelte';
  import Empty from './parts/Empty.svelte';
  import Icon from './parts/Icon.svelte';
  import Message from './parts/Message.svelte';
  import Questions from './parts/Questions.svelte';
  import Shortcuts from './parts/Shortcuts.svelte';
  import { deeds } from './state/deeds.svelte';
  import { practise } from './state/practice';
  import { attempt, session, type View } from './state/session.svelte';
  import { upkeep } from './state/upkeep.svelte';
  import { t } from './text.svelte';
  import Diagnostics from './views/Diagnostics.svelte';
  import Fees from './views/Fees.svelte';
  import Ra from './views/Ra.svelte';
  import Register from './views/register/Register.svelte';
  import Seal from './views/seal/Seal.svelte';
  import Settings from './views/Settings.svelte';
  import Verify from './views/Verify.svelte';
  import Welcome from './views/Welcome.svelte';

  const HOUR = 3_600_000;
  const VIEWS = {
    seal: Seal,
    verify: Verify,
    register: Register,
    fees: Fees,
    ra: Ra,
    settings: Settings,
    diagnostics: Diagnostics,
  };
  const views = $derived((Object.keys(VIEWS) as View[]).filter((view) => view !== 'ra' || session.settings?.ra.tenant));
  const Current = $derived(VIEWS[session.view]);

  function show(view: View): void {
    if (session.view === 'settings' && view !== 'settings') deeds.recheck();
    [session.view, session.toast] = [view, undefined];
  }

  onMount(() => {
    void deeds.restore();
    const timer = setInterval(() => deeds.running ?? upkeep.run(), HOUR);
    return () => clearInterval(timer);
  });
</script>

{#if session.settings?.practice}
  <aside class="practice row" aria-label={t('ui-practice')}>
    <strong class="grow">{t('practice-banner')}</strong>
    {#if session.current?.practice_pin}<button class="quiet" disabled={!!deeds.running} onclick={() => practise(false)}>
        {t('ui-end-practice')}
      </button>{/if}
  </aside>
{/if}

{#if !session.settings}
  <main class="broken">
    <h1 class="heading">Petschaft</h1>
    <Empty icon="warn" title={t('ui-settings-broken')} text={session.current?.notices[0]?.message ?? ''}>
      <button onclick={() => attempt(call('open_home'))}>{t('ui-open-home')}</button>
      <button class="primary" onclick={async () => session.adopt(await call('reload'))}>{t('ui-try-again')}</button>
    </Empty>
  </main>
{:else if session.welcoming}
  <Welcome />
{:else}
  <div class="frame">
    <nav aria-label="Petschaft">
      <div class="brand"><img src={icon} alt="" width="28" height="28" /><span>Petschaft</span></div>
      {#each views as view (view)}
        <button
          class="quiet"
          data-view={view}
          aria-current={view === session.view ? 'page' : undefined}
          disabled={!!deeds.running && view !== 'seal'}
          onclick={() => show(view)}
        >
          <Icon name={view === 'register' && upkeep.failure ? 'warn' : view} />{t(`view-${view}`)}
          {#if view === 'fees' && upkeep.openFees > 0}<span class="count">{upkeep.openFees}</span>{/if}
        </button>
      {/each}
      <span class="grow"></span>
      {#if session.current?.profile}<p class="muted">{t('ui-profile')}: {session.current.profile}</p>{/if}
      <Shortcuts {views} {show} />
      <CardStatus />
    </nav>
    <main class:dragging={session.dragging}><Current /></main>
  </div>
{/if}

<Questions />
<div class="toast" role="alert">
  {#if session.toast}
    <Message notice={session.toast.notice} tone={session.toast.good ? 'good' : 'bad'} />
    <button class="quiet" aria-label={t('ui-close')} onclick={() => (session.toast = undefined)}>
      <Icon name="close" size={16} />
    </button>
  {/if}
</div>

<style>
  .practice {
    min-height: 2.3rem;
    padding: 0 1rem 0 1.3rem;
    background: #f2d684;
    color: #3a2a00;
  }
  .practice button,
  .practice button:hover:enabled {
    background: none;
    text-decoration: underline;
  }
  .frame {
    flex: 1;
    min-height: 0;
    display: flex;
    flex-direction: column;
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.15rem;
    padding: 0.3rem 1rem;
    background: var(--sunken);
    border-bottom: 1px solid var(--line);
  }
  nav > p {
    padding: 0 0.5rem;
  }
  .count {
    padding: 0 0.45rem;
    border-radius: 1rem;
    background: var(--warn);
    color: var(--surface);
  }
  nav button:hover:enabled,
  nav button[aria-current] {
    background: var(--surface);
  }
  nav button[aria-current] {
    color: var(--accent-text);
    font-weight: 600;
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 0.55rem;
    margin: 0 0.8rem 0 0.3rem;
    font: 600 1.25rem var(--serif);
  }
  @media (max-width: 1399px) {
    .brand span {
      display: none;
    }
  }
  @media (max-width: 1259px) {
    [data-view] :global(svg:not([data-icon='warn'])) {
      display: none;
    }
  }
  main {
    flex: 1;
    min-width: 0;
    min-height: 0;
    display: flex;
    flex-direction: column;
  }
  .dragging {
    outline: 3px solid var(--accent-text);
    outline-offset: -3px;
    background: var(--chosen);
  }
  .toast {
    position: fixed;
    right: 1.4rem;
    bottom: 5.5rem;
    width: min(30rem, 90vw);
    border-radius: 8px;
    box-shadow: 0 4px 18px #0004;
  }
  .toast > :global(.message) {
    padding-right: 2.6rem;
  }
  .toast button {
    position: absolute;
    top: 0.15rem;
    right: 0.15rem;
  }
</style>
