<!-- The selected deed: the bytes that will be signed, and beside them its state and its order. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../../backend';
  import type { Area, PreviewView } from '../../generated';
  import Facts from '../../parts/Facts.svelte';
  import Icon from '../../parts/Icon.svelte';
  import Preview from '../../parts/Preview.svelte';
  import type { Deed } from '../../state/deed.svelte';
  import { deeds } from '../../state/deeds.svelte';
  import { attempt, session } from '../../state/session.svelte';
  import { t } from '../../text.svelte';
  import Order from './Order.svelte';
  import Reading from './Reading.svelte';
  import Standing from './Standing.svelte';

  const { deed }: { deed: Deed } = $props();
  let loaded = $state.raw<{ version: string; shown: [number, PreviewView] | 'unreadable' }>();
  /** Counts the times that other previews may have taken this one's place. */
  let edits = $state(0);

  const shown = $derived(loaded?.shown);
  const sealedId = $derived(deed.done ? deed.output : undefined);
  const open = $derived(deeds.chosen.filter((one) => !one.done));
  // The Verbal page's number depends on the deeds before this one, so it is right only once they are checked.
  const position = $derived(deed.wishes.verbal && !deeds.checking && !deeds.running ? deeds.position(deed) : undefined);
  const version = $derived([deed.round, sealedId, edits, position].join());

  function load(): Promise<[number, PreviewView]> {
    if (sealedId !== undefined) return call('preview_revision', { id: sealedId, length: null });
    return call('preview', { row: deeds.row(deed), task: deeds.task, position: deeds.position(deed) });
  }

  async function move({ left, top }: Area): Promise<void> {
    await attempt(session.change({ 'signature.left_mm': String(left), 'signature.top_mm': String(top) }));
    deeds.recheck();
  }

  $effect(() => {
    const wanted = version;
    if (untrack(() => deed.round === 0 || (deed.stage && loaded))) return;
    let isCurrent = true;
    untrack(load).then(
      (preview) => {
        if (!isCurrent) return;
        loaded = { version: wanted, shown: preview };
        const checked = sealedId === undefined ? deed.check?.sha256 : undefined;
        if (checked && checked !== preview[1].sha256) void deeds.check([deed]);
      },
      () => isCurrent && (loaded = { version: wanted, shown: 'unreadable' }),
    );
    return () => (isCurrent = false);
  });
  $effect(() => {
    if (shown === 'unreadable') deeds.reading = undefined;
  });
</script>

<section class="details document" aria-label={t('ui-preview')} aria-busy={loaded?.version !== version && !deed.stage}>
  <div class="row title">
    <h2 class="grow clip" title={deed.file.path}><bdi>{deed.file.name}</bdi></h2>
    {#if typeof shown === 'object'}
      {#if shown[1].is_copy}
        <button
          id="compare"
          class="quiet"
          aria-label={t('ui-compare')}
          title={t('ui-compare')}
          onclick={() => (deeds.reading = 'compared')}
        >
          <Icon name="compare" />
        </button>
      {/if}
      <button class="quiet" onclick={() => (deeds.reading = 'alone')}><Icon name="read" />{t('ui-read')}</button>
    {/if}
    <button
      class="quiet"
      aria-label={t('ui-remove')}
      title={t('ui-remove')}
      disabled={!!deeds.running}
      onclick={() => deeds.keep((other) => other !== deed)}
    >
      <Icon name="close" />
    </button>
  </div>
  {#if shown === 'unreadable'}
    <p class="muted">{t('ui-no-preview')}</p>
  {:else if shown}
    <Preview
      preview={shown[0]}
      view={shown[1]}
      sealing={deeds.task !== 'sign' && sealedId === undefined}
      start={sealedId === undefined ? 0 : shown[1].pages.length - 1}
      onmove={move}
    />
    {#if deeds.reading}<Reading {deed} {shown} />{/if}
  {:else}
    <p class="row muted"><Icon name="busy" />{t('ui-checking')}</p>
  {/if}
</section>
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section class="details stack order" tabindex="0" aria-label={t('ui-order')}>
  {#if deeds.chosen.length > 1}
    <h3>{t('ui-chosen', { count: deeds.chosen.length })}</h3>
  {:else}
    <Standing {deed} />
  {/if}
  {#if open.length > 0}
    <Order chosen={open} onedited={() => (edits += 1)} />
  {:else if deeds.chosen.length === 1}
    <Facts pairs={[[t('ui-verbal'), deed.wishes.verbal && t(`verbal-${deed.wishes.verbal}`)]]} />
  {/if}
</section>

<style>
  .document {
    display: flex;
    flex-direction: column;
    padding: 0.3rem 0.6rem 0.6rem;
  }
  [aria-busy='true'] :global(.sheet img) {
    opacity: 0.4;
  }
  .title {
    flex-wrap: nowrap;
    gap: 0.1rem;
    padding-left: 0.4rem;
  }
  h2 {
    font-size: 1.07rem;
  }
  .order {
    padding: 0.8rem 0.9rem;
    outline-offset: -2px;
  }
</style>
