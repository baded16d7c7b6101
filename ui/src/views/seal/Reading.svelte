<!-- The document with the whole window to itself, and the original beside it if that is asked for. -->
<script lang="ts">
  import { call } from '../../backend';
  import type { Area, PreviewView } from '../../generated';
  import Dialog from '../../parts/Dialog.svelte';
  import Message from '../../parts/Message.svelte';
  import Preview from '../../parts/Preview.svelte';
  import type { Deed } from '../../state/deed.svelte';
  import { deeds } from '../../state/deeds.svelte';
  import { attempt } from '../../state/session.svelte';
  import { t } from '../../text.svelte';

  const { deed, shown }: { deed: Deed; shown: [number, PreviewView] } = $props();
  let original = $state.raw<[number, PreviewView] | 'unreadable'>();
  /** For each page of the original so far; null if it could not be compared. */
  let marks = $state.raw<(Area[] | null)[]>([]);
  let pages = $state<ReturnType<typeof Preview>>();

  const beside = $derived(typeof original === 'object' ? original : undefined);
  const where = (holds: (areas: Area[] | null) => boolean): number[] =>
    marks.flatMap((areas, at) => (holds(areas) ? at : []));
  const different = $derived(where((areas) => !!areas?.length));
  const unknown = $derived(where((areas) => areas === null));

  $effect(() => {
    [original, marks] = [undefined, []];
    if (deeds.reading !== 'compared') return;
    let isCurrent = true;
    const [copy] = shown;
    void (async () => {
      const found = await call('preview_original', { id: deed.file.id }).catch(() => 'unreadable' as const);
      if (isCurrent) original = found;
      for (let index = 0; isCurrent && found !== 'unreadable' && index < found[1].pages.length; index += 1) {
        const areas = await call('differences', { copy, original: found[0], index }).catch(() => null);
        if (isCurrent) marks = [...marks, areas];
      }
    })();
    return () => (isCurrent = false);
  });
</script>

{#snippet links(key: string, indexes: number[])}
  {#if indexes.length > 0}
    <strong>{t(key)}</strong>
    {#each indexes as index (index)}<button type="button" onclick={() => pages?.go(index)}>{index + 1}</button>{/each}
  {/if}
{/snippet}

<Dialog full title={deed.file.name} onclose={() => (deeds.reading = undefined)}>
  {#if original === 'unreadable'}
    <Message tone="info" notice={{ message: t('ui-original-unshown') }}>
      <button type="button" onclick={() => attempt(call('open_file', { id: deed.file.id, folder: false }))}>
        {t('ui-open-original')}
      </button>
    </Message>
  {:else if deeds.reading === 'compared'}
    <div class="row verdict" role="status">
      {@render links('ui-differences', different)}
      {@render links('ui-not-compared', unknown)}
      {#if marks.length !== beside?.[1].pages.length}{t('ui-comparing')}
      {:else if different.length + unknown.length === 0}{t('ui-no-differences')}{/if}
    </div>
  {/if}
  <Preview
    bind:this={pages}
    focused
    preview={shown[0]}
    view={shown[1]}
    sealing={deeds.task !== 'sign' && !deed.done}
    original={beside}
    {marks}
  />
</Dialog>

<style>
  .verdict {
    flex: none;
    max-height: 5rem;
    overflow-y: auto;
  }
</style>
