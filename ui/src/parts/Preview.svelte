<!-- Pages through a document, with the places of the confirmation and of the visible signature marked. -->
<script lang="ts">
  import type { Area, PreviewView } from '../generated';
  import { t } from '../text.svelte';
  import Icon from './Icon.svelte';
  import Message from './Message.svelte';
  import PageImage from './PageImage.svelte';
  import SignatureMark from './SignatureMark.svelte';

  type Props = { preview: number; view: PreviewView; sealing?: boolean; page?: number; onmove?: (area: Area) => void };
  let { preview, view, sealing = false, page = $bindable(0), onmove }: Props = $props();

  const ZOOMS = [1, 1.5, 2, 3, 4];
  const THUMBNAILS = 7;
  let zoom = $state(0);
  let [boxWidth, boxHeight] = $state([0, 0]);
  let complete = $state(true);

  const index = $derived(Math.min(page, view.pages.length - 1));
  const size = $derived(view.pages[index] ?? { width: 210, height: 297 });
  const fitted = $derived(Math.max(60, Math.min(boxWidth - 28, ((boxHeight - 28) * size.width) / size.height)));
  const width = $derived(Math.floor(fitted * (ZOOMS[zoom] ?? 1)));
  const firstThumbnail = $derived(Math.max(0, Math.min(index - 3, view.pages.length - THUMBNAILS)));
  const label = (at: number): string => t('ui-page-of', { number: at + 1, count: view.pages.length });
</script>

<div class="preview">
  <div class="row tools">
    <button
      type="button"
      class="quiet"
      aria-label={t('ui-previous-page')}
      disabled={index === 0}
      onclick={() => (page = index - 1)}
    >
      <Icon name="back" />
    </button>
    <span aria-live="polite">{label(index)}</span>
    <button
      type="button"
      class="quiet"
      aria-label={t('ui-next-page')}
      disabled={index === view.pages.length - 1}
      onclick={() => (page = index + 1)}
    >
      <Icon name="next" />
    </button>
    {#if view.verbal_page !== null}
      <button type="button" class="quiet" onclick={() => (page = view.verbal_page ?? 0)}>{t('ui-verbal')}</button>
    {/if}
    <span class="grow"></span>
    <button type="button" class="quiet" aria-label={t('ui-zoom-out')} disabled={zoom === 0} onclick={() => (zoom -= 1)}>
      <Icon name="minus" />
    </button>
    <button
      type="button"
      class="quiet"
      aria-label={t('ui-zoom-in')}
      disabled={zoom === ZOOMS.length - 1}
      onclick={() => (zoom += 1)}
    >
      <Icon name="plus" />
    </button>
  </div>
  {#if !complete}<Message notice={{ message: t('ui-page-incomplete') }} />{/if}
  <div class="stage">
    <div class="thumbnails">
      {#each view.pages.slice(firstThumbnail, firstThumbnail + THUMBNAILS) as small, offset (firstThumbnail + offset)}
        {@const at = firstThumbnail + offset}
        <button
          type="button"
          class="paper"
          aria-label={label(at)}
          aria-current={at === index}
          style:aspect-ratio="{small.width} / {small.height}"
          onclick={() => (page = at)}
        >
          <PageImage {preview} index={at} width={48} alt="" />
        </button>
      {/each}
    </div>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div
      class="desk"
      role="group"
      tabindex="0"
      aria-label={t('ui-preview')}
      bind:offsetWidth={boxWidth}
      bind:offsetHeight={boxHeight}
    >
      <div class="paper sheet" style:width="{width}px" style:aspect-ratio="{size.width} / {size.height}">
        {#if boxWidth > 0}<PageImage
            {preview}
            {index}
            {width}
            alt={label(index)}
            ondrawn={(whole) => (complete = whole)}
          />{/if}
        {#if index === view.verbal_page && sealing}<div class="confirmation">
            <span>{t('ui-confirmation-place')}</span>
          </div>{/if}
        {#if index === (view.field_page ?? view.verbal_page) && view.signature && onmove}<SignatureMark
            area={view.signature}
            fixed={view.field_page !== null}
            {size}
            scale={width / size.width}
            {onmove}
          />{/if}
      </div>
    </div>
  </div>
</div>

<style>
  .preview {
    flex: 1;
    min-height: 21rem;
    display: flex;
    flex-direction: column;
    gap: 0.3rem;
  }
  .tools {
    gap: 0.2rem;
  }
  .stage {
    flex: 1;
    position: relative;
    border-radius: 8px;
    background: var(--sunken);
  }
  .thumbnails,
  .desk {
    position: absolute;
    top: 0;
    bottom: 0;
    overflow: auto;
  }
  .thumbnails {
    width: 72px;
    padding: 14px 0 14px 14px;
  }
  .desk {
    left: 72px;
    right: 0;
    display: flex;
    padding: 12px;
    outline-offset: -2px;
  }
  .paper,
  button.paper:hover:enabled {
    position: relative;
    background: #fff;
    box-shadow: 0 1px 4px #0004;
  }
  button.paper {
    display: block;
    width: 48px;
    min-height: 0;
    margin-bottom: 10px;
    padding: 0;
    border: 0;
    border-radius: 0;
  }
  button[aria-current='true'] {
    outline: 2px solid var(--accent-text);
  }
  .sheet {
    flex: none;
    align-self: flex-start;
    margin: auto;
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
