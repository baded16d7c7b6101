<script lang="ts">
  import { drawPage } from '../backend';
  import Icon from './Icon.svelte';

  type Props = { preview: number; index: number; width: number; alt: string; ondrawn?: (complete: boolean) => void };
  const { preview, index, width, alt, ondrawn }: Props = $props();

  let drawn = $state<{ url: string; preview: number; index: number }>();
  // In steps, so that resizing the window does not draw the page anew for each pixel.
  const pixels = $derived(Math.min(4000, Math.ceil((width * window.devicePixelRatio) / 100) * 100));

  $effect(() => {
    const wanted = { preview, index };
    let [url, isStale] = ['', false];
    drawPage(preview, index, pixels).then(
      ({ image, complete }) => {
        if (isStale) return;
        drawn = { ...wanted, url: (url = URL.createObjectURL(image)) };
        ondrawn?.(complete);
      },
      () => isStale || ondrawn?.(false),
    );
    return () => {
      isStale = true;
      URL.revokeObjectURL(url);
    };
  });
</script>

<!-- Never another page's picture under this page's number, and never what looks like a blank page. -->
{#if drawn?.preview === preview && drawn.index === index}<img src={drawn.url} {alt} draggable="false" />{:else}<span>
    <Icon name="busy" />
  </span>{/if}

<style>
  span {
    display: grid;
    place-items: center;
    background: #e4e1da;
    color: #555;
  }
  img,
  span {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
</style>
