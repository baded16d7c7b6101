<!-- Scrolls through a document, or through it and its original side by side. Only the pages in sight are drawn. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Area, PreviewView } from '../generated';
  import { t } from '../text.svelte';
  import Icon from './Icon.svelte';
  import Sheet from './Sheet.svelte';
  import SignatureMark from './SignatureMark.svelte';

  type Props = {
    preview: number;
    view: PreviewView;
    /** Marks the place of the confirmation. */
    sealing?: boolean;
    /** The page to begin with. */
    start?: number;
    /** Takes the keys, so that they scroll it. */
    focused?: boolean;
    original?: [number, PreviewView];
    /** For each page, where the two differ. */
    marks?: (Area[] | null)[];
    onmove?: (area: Area) => void;
  };
  const { preview, view, sealing = false, start = 0, focused = false, original, marks = [], onmove }: Props = $props();

  const ZOOMS = [0.5, 0.75, 1, 1.5, 2, 3];
  /** In pixels: around the pages, for the scroll bar, and the widest that a page is unless it is zoomed. */
  const [GAP, BAR, WIDEST] = [12, 16, 960];
  let zoom = $state(ZOOMS.indexOf(1));
  let desk = $state<HTMLElement>();
  let [boxWidth, boxHeight, scrolled] = $state([0, 0, 0]);

  const columns = $derived(original ? 2 : 1);
  const fitted = $derived(Math.max(60, Math.min(WIDEST, (boxWidth - BAR - GAP) / columns - GAP)));
  const width = $derived(Math.floor(fitted * (ZOOMS[zoom] ?? 1)));
  const count = $derived(Math.max(view.pages.length, original?.[1].pages.length ?? 0));
  /** Where each page begins, and where the last one ends. */
  const tops = $derived.by(() => {
    const found = [GAP];
    for (let at = 0; at < count; at += 1) {
      const heights = [view.pages[at], original?.[1].pages[at]].map((page) => (page ? page.height / page.width : 0));
      found.push((found[at] ?? 0) + Math.ceil(width * Math.max(...heights)) + GAP);
    }
    return found;
  });
  const pageAt = (y: number): number => Math.max(0, Math.min(count - 1, tops.filter((top) => top <= y).length - 1));
  const isAtEnd = $derived(scrolled > 0 && scrolled + boxHeight >= (tops[count] ?? 0) - 2);
  const index = $derived(isAtEnd ? count - 1 : pageAt(scrolled + Math.min(boxHeight, width) / 3));
  const first = $derived(pageAt(scrolled - 100));
  const inSight = $derived(
    Array.from({ length: pageAt(scrolled + boxHeight + 100) - first + 1 }, (_, at) => first + at),
  );
  const label = (at: number): string => t('ui-page-of', { number: at + 1, count });
  const isLaidOut = $derived(boxWidth > 0);
  const firstPage = $derived(start);

  export function go(page: number): void {
    if (!desk) return;
    desk.scrollTop = (tops[page] ?? 0) - GAP;
    scrolled = desk.scrollTop;
  }

  async function setZoom(step: number): Promise<void> {
    const page = index;
    zoom += step;
    await tick();
    go(page);
  }

  $effect(() => {
    if (focused && isLaidOut) desk?.focus();
  });
  $effect(() => {
    const page = firstPage;
    if (isLaidOut) void tick().then(() => go(page));
  });
</script>

<div class="preview">
  <div class="row tools">
    <button
      type="button"
      class="quiet"
      aria-label={t('ui-previous-page')}
      disabled={index === 0}
      onclick={() => go(index - 1)}
    >
      <Icon name="back" />
    </button>
    <span>{label(index)}</span>
    <button
      type="button"
      class="quiet"
      aria-label={t('ui-next-page')}
      disabled={index === count - 1}
      onclick={() => go(index + 1)}
    >
      <Icon name="next" />
    </button>
    {#if view.verbal_page !== null}
      <button type="button" class="quiet" onclick={() => go(view.verbal_page ?? 0)}>{t('ui-verbal')}</button>
    {/if}
    <span class="grow"></span>
    <button type="button" class="quiet" aria-label={t('ui-zoom-out')} disabled={zoom === 0} onclick={() => setZoom(-1)}>
      <Icon name="minus" />
    </button>
    <button
      type="button"
      class="quiet"
      aria-label={t('ui-zoom-in')}
      disabled={zoom === ZOOMS.length - 1}
      onclick={() => setZoom(1)}
    >
      <Icon name="plus" />
    </button>
  </div>
  {#if original}<div class="row sides">
      <strong>{t('ui-original')}</strong><strong>{t('ui-signed-copy')}</strong>
    </div>{/if}
  <div class="stage">
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div
      class="desk"
      role="group"
      tabindex="0"
      aria-label={t('ui-preview')}
      bind:this={desk}
      bind:offsetWidth={boxWidth}
      bind:clientHeight={boxHeight}
      onscroll={(event) => (scrolled = event.currentTarget.scrollTop)}
    >
      <div class="roll" style:width="{columns * (width + GAP) + GAP}px" style:height="{tops[count]}px">
        {#each isLaidOut ? inSight : [] as at (at)}
          {@const [size, before] = [view.pages[at], original?.[1].pages[at]]}
          {@const common = { index: at, width, alt: label(at), marks: marks[at] ?? [] }}
          {#if original && before}
            <div style:top="{tops[at]}px" style:left="{GAP}px">
              <Sheet preview={original[0]} size={before} {...common} />
            </div>
          {/if}
          {#if size}
            <div style:top="{tops[at]}px" style:right="{GAP}px">
              <Sheet {preview} {size} {...common}>
                {#if at === view.verbal_page && sealing}
                  <div class="confirmation"><span>{t('ui-confirmation-place')}</span></div>
                {/if}
                {#if at === (view.field_page ?? view.verbal_page) && view.signature && onmove}
                  <SignatureMark
                    area={view.signature}
                    fixed={view.field_page !== null}
                    {size}
                    scale={width / size.width}
                    {onmove}
                  />
                {/if}
              </Sheet>
            </div>
          {/if}
        {/each}
      </div>
    </div>
  </div>
</div>

<style>
  .preview {
    flex: 1;
    min-height: 15rem;
    display: flex;
    flex-direction: column;
    gap: 0.2rem;
  }
  .tools {
    gap: 0.2rem;
  }
  .sides {
    justify-content: space-around;
  }
  .stage {
    flex: 1;
    position: relative;
    border-radius: 8px;
    background: var(--sunken);
  }
  .desk {
    position: absolute;
    inset: 0;
    overflow: auto;
    outline-offset: -2px;
  }
  .roll {
    position: relative;
    margin: auto;
  }
  .roll > div {
    position: absolute;
  }
  .confirmation {
    position: absolute;
    inset: 33.4% 6%;
    display: grid;
    place-items: center;
    border: 1.5px dashed #8f2530;
    border-radius: 4px;
  }
  .confirmation span {
    padding: 0.1rem 0.5rem;
    background: #fff;
    color: #8f2530;
    font-size: 0.86rem;
    text-align: center;
  }
</style>
