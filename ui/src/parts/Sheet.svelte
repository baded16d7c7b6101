<!-- One page of a preview, with what is marked on it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Area, PageView } from '../generated';
  import { t } from '../text.svelte';
  import Message from './Message.svelte';
  import PageImage from './PageImage.svelte';

  /** `width` is in pixels. */
  type Props = {
    preview: number;
    index: number;
    size: PageView;
    width: number;
    alt: string;
    marks: Area[];
    children?: Snippet;
  };
  const { preview, index, size, width, alt, marks, children }: Props = $props();
  let complete = $state(true);
  const scale = $derived(width / size.width);
</script>

<div class="sheet" style:width="{width}px" style:height="{size.height * scale}px">
  <PageImage {preview} {index} {width} {alt} ondrawn={(whole) => (complete = whole)} />
  {#each marks as mark, at (at)}
    <div
      class="mark"
      style:left="{mark.left * scale}px"
      style:top="{mark.top * scale}px"
      style:width="{mark.width * scale}px"
      style:height="{mark.height * scale}px"
    ></div>
  {/each}
  {@render children?.()}
  {#if !complete}<div class="gap"><Message notice={{ message: t('ui-page-incomplete') }} /></div>{/if}
</div>

<style>
  .sheet {
    position: relative;
    /* Until its picture is there, it must not look like a blank page. */
    background: #e4e1da;
    box-shadow: 0 1px 4px #0004;
  }
  .mark {
    position: absolute;
    background: #ffb30059;
  }
  .gap {
    position: sticky;
    top: 0;
    padding: 0.4rem;
  }
</style>
