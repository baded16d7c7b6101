<script lang="ts">
  import { call } from '../../backend';
  import type { Task } from '../../generated';
  import AddButtons from '../../parts/AddButtons.svelte';
  import Empty from '../../parts/Empty.svelte';
  import Icon, { type IconName } from '../../parts/Icon.svelte';
  import List from '../../parts/List.svelte';
  import type { Deed } from '../../state/deed.svelte';
  import { deeds } from '../../state/deeds.svelte';
  import { attempt, session } from '../../state/session.svelte';
  import { t } from '../../text.svelte';
  import Details from './Details.svelte';
  import Footer from './Footer.svelte';
  import Options from './Options.svelte';
  import { needsAttention, standing } from './standing';

  const TASKS: Task[] = ['seal', 'sign', 'prepare'];
  let [showsOptions, isFiltered] = $state([false, false]);
  const attention = $derived(deeds.all.filter(needsAttention));
  // A row stays while it is being worked on, even once it is in order.
  const rows = $derived(
    isFiltered ? deeds.all.filter((deed) => needsAttention(deed) || deeds.chosen.includes(deed)) : deeds.all,
  );

  function describe(deed: Deed): { icon: IconName; title: string; text: string; more: string } {
    const [{ icon, state }, { name, serial }, { wishes }] = [standing(deed), deed.file, deeds.row(deed)];
    const verbal = wishes.verbal && !wishes.presigned ? t(`verbal-${wishes.verbal}`) : undefined;
    const pages = deed.known?.pages ? t('ui-pages', { count: deed.known.pages }) : undefined;
    return {
      icon,
      title: name,
      text: serial > 1 ? `${t('ui-copy-of', { number: serial })} · ${state}` : state,
      more: [verbal ?? pages, ...(verbal ? Object.values(wishes.values) : []), wishes.title, deed.known?.signer]
        .filter(Boolean)
        .join(' · '),
    };
  }

  function filter(on: boolean): void {
    isFiltered = on;
    if (on) deeds.select(attention[0] ?? deeds.selected);
  }

  function clear(): void {
    deeds.finish(() => false);
    isFiltered = false;
    void call('forget_batch');
  }
</script>

<header class="heading">
  <h1>{t('view-seal')}</h1>
  {#if deeds.all.length > 0 && !deeds.running}
    <AddButtons />
    <button class="quiet" onclick={clear}>{t('ui-clear')}</button>
  {/if}
  <select
    id="task"
    aria-label={t('ui-task')}
    disabled={!!deeds.running}
    value={deeds.task}
    onchange={(event) => deeds.choose(event.currentTarget.value as Task)}
  >
    {#each TASKS as task (task)}<option value={task}>{t(`task-${task}`)}</option>{/each}
  </select>
  <button class="quiet" disabled={!!deeds.running} onclick={() => (showsOptions = true)}>
    <Icon name="settings" />{t('ui-options')}
  </button>
</header>
{#if deeds.resumed}<p class="row note" role="status"><Icon name="info" />{t('ui-resumed')}</p>{/if}
{#if deeds.leftOut.length > 0 && !deeds.running}
  <div class="row note" role="status">
    <Icon name="info" />{t('ui-left-out', { count: deeds.leftOut.length })}
    <button onclick={() => deeds.add(deeds.leftOut)}>{t('ui-add-them')}</button>
    <button class="quiet" onclick={() => (deeds.leftOut = [])}>{t('ui-close')}</button>
  </div>
{/if}
{#if deeds.all.length === 0}
  <Empty icon="seal" title={t('ui-seal-empty')} text={t('ui-seal-empty-text')}>
    <AddButtons />
    <button onclick={() => attempt(call('pick_orders'))}>{t('ui-add-orders')}</button>
    {#if session.current?.practice_pin}<button onclick={() => call('add_samples')}>{t('ui-add-samples')}</button>{/if}
  </Empty>
{:else}
  <div class="split">
    <div class="rows">
      <label class="inline">
        <input
          id="attention"
          type="checkbox"
          checked={isFiltered}
          onchange={(event) => filter(event.currentTarget.checked)}
        />
        {t('ui-attention-only', { count: attention.length })}
      </label>
      <List
        label={t('year-deeds')}
        items={rows}
        height={72}
        bind:selected={deeds.selected}
        bind:chosen={deeds.chosen}
        {describe}
        onremove={() => deeds.removeChosen()}
      />
    </div>
    {#if deeds.selected}{#key deeds.selected}<Details deed={deeds.selected} />{/key}{/if}
  </div>
  <Footer />
{/if}
{#if showsOptions}<Options onclose={() => (showsOptions = false)} />{/if}

<style>
  .note {
    padding: 0 1.6rem 0.5rem;
  }
  .rows {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }
  .rows label {
    padding: 0.55rem 1rem;
    border-bottom: 1px solid var(--line);
  }
  @media (min-width: 801px) {
    .split {
      grid-template-columns: clamp(15rem, 22vw, 22rem) minmax(0, 1fr) clamp(20rem, 26vw, 26rem);
    }
  }
</style>
