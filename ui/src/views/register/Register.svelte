<script lang="ts">
  import { onMount } from 'svelte';
  import { asNotice, call } from '../../backend';
  import type { EntryView, Notice, RenewalStatus } from '../../generated';
  import Empty from '../../parts/Empty.svelte';
  import Message from '../../parts/Message.svelte';
  import { attempt, session } from '../../state/session.svelte';
  import { upkeep } from '../../state/upkeep.svelte';
  import { t } from '../../text.svelte';
  import Entries from './Entries.svelte';
  import Entry from './Entry.svelte';
  import Upkeep from './Upkeep.svelte';
  import Year from './Year.svelte';

  const LIMIT = 2000;
  let [text, from, until] = $state(['', '', '']);
  let found = $state.raw<EntryView[]>();
  let selected = $state.raw<EntryView>();
  let error = $state.raw<Notice>();
  let renewal = $state.raw<RenewalStatus>();
  let dialog = $state<'year' | 'upkeep'>();
  /** Counts the changes to the register. */
  let changes = $state(0);
  let years = $state.raw<number[]>([]);
  let year = $state<number | null>(null);
  /** All who have a book, and whose is shown. */
  let signers = $state.raw<string[]>([]);
  let signer = $state<string | null>(null);

  async function openBook(wanted: string | null): Promise<void> {
    [signers, signer] = (await attempt(call('open_book', { signer: wanted }))) ?? [[], null];
    years = (await attempt(call('years'))) ?? [];
    if (year !== null && !years.includes(year)) year = null;
    changes += 1;
  }

  async function renew(): Promise<void> {
    const status = await attempt(call('renew'));
    if (status && !status.due) session.announce(status.message);
    if (status) upkeep.failure = undefined;
    changes += 1;
  }

  async function add(): Promise<void> {
    await attempt(call('pick_deed').then(({ id }) => call('add_entry', { id, succession: null })));
    await openBook(signer);
  }

  function byNumber(entries: EntryView[]): EntryView[] {
    return entries.sort(
      (one, other) => other.year - one.year || other.number - one.number || other.version - one.version,
    );
  }

  onMount(() => void openBook(null));
  $effect(() => {
    if (changes === 0) return;
    let isCurrent = true;
    call('find', { search: { text, from, until, year, limit: LIMIT } })
      .then(byNumber)
      .then(
        (entries) => isCurrent && ([found, selected, error] = [entries, entries[0], undefined]),
        (refusal: unknown) => isCurrent && (error = asNotice(refusal)),
      );
    return () => (isCurrent = false);
  });
  $effect(() => {
    if (changes > 0) void attempt(call('renewal_status')).then((status) => (renewal = status));
  });
</script>

<header class="heading">
  <h1>{t('view-register')}</h1>
  {#if signers.length > 0}
    <select
      id="book"
      aria-label={t('year-books')}
      value={signer}
      onchange={(event) => openBook(event.currentTarget.value)}
    >
      {#each signers as name (name)}<option value={name}>{name}</option>{/each}
    </select>
  {/if}
  {#if years.length > 0}
    <select id="year" aria-label={t('column-year')} bind:value={year}>
      <option value={null}>{t('ui-all-years')}</option>
      {#each years as one (one)}<option value={one}>{one}</option>{/each}
    </select>
  {/if}
  <button onclick={add}>{t('ui-add-deed')}</button>
  <button onclick={() => (dialog = 'year')}>{t('ui-year')}</button>
  <button onclick={() => (dialog = 'upkeep')}>{t('ui-upkeep')}</button>
</header>
<div class="stack search">
  <div class="row">
    <input
      id="search"
      class="grow"
      type="search"
      aria-label={t('ui-search')}
      placeholder={t('ui-search')}
      bind:value={text}
    />
    <label class="inline">
      {t('ui-from')}<input type="date" onchange={(event) => (from = event.currentTarget.value)} />
    </label>
    <label class="inline">
      {t('ui-until')}<input type="date" onchange={(event) => (until = event.currentTarget.value)} />
    </label>
  </div>
  {#if error}<div role="alert"><Message notice={error} tone="bad" /></div>{/if}
  {#if found?.length === LIMIT}<p class="muted">{t('ui-newest-only', { count: LIMIT })}</p>{/if}
  {#if renewal?.due && upkeep.failure}<Message notice={upkeep.failure} />{/if}
  {#if renewal?.due}<Message notice={renewal} tone={renewal.code === 'renewal-due' ? 'warn' : 'info'}>
      <button onclick={renew}>{t('ui-renew')}</button>
    </Message>{/if}
</div>
{#if found?.length === 0}
  {@const key = text || from || until || year ? 'ui-nothing-found' : 'ui-register-empty'}
  <Empty icon="register" title={t(key)} text={t(`${key}-text`)} />
{:else if found}
  <div class="split">
    <Entries entries={found} bind:selected />
    {#if selected}{#key selected}<Entry entry={selected} onchange={() => (changes += 1)} />{/key}{/if}
  </div>
{/if}
{#if dialog === 'year'}<Year onclose={() => (dialog = undefined)} />{/if}
{#if dialog === 'upkeep'}<Upkeep {renewal} onclose={() => ((dialog = undefined), void openBook(signer))} />{/if}

<style>
  @media (min-width: 801px) {
    .split {
      grid-template-columns: minmax(0, 1fr) clamp(22rem, 34vw, 32rem);
    }
  }
  #search {
    min-width: 12rem;
  }
  .search {
    gap: 0.5rem;
    padding: 0 1.6rem 0.8rem;
  }
</style>
