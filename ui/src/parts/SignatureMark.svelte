<!-- The visible signature's place. It moves by pointer or arrow keys, within the page's top third. -->
<script lang="ts">
  import type { Area, PageView } from '../generated';
  import { session } from '../state/session.svelte';
  import { t } from '../text.svelte';

  /** `scale` is in pixels for each millimetre. A `fixed` signature goes into a field of the file. */
  type Props = { area: Area; fixed: boolean; size: PageView; scale: number; onmove: (area: Area) => void };
  const { area, fixed, size, scale, onmove }: Props = $props();

  const STEPS: Record<string, [number, number]> = {
    ArrowLeft: [-2, 0],
    ArrowRight: [2, 0],
    ArrowUp: [0, -2],
    ArrowDown: [0, 2],
  };
  let place = $derived(area);
  let grip: [number, number] | undefined;

  function put(left: number, top: number): void {
    const within = (value: number, most: number): number => Math.round(Math.max(0, Math.min(value, Math.floor(most))));
    place = { ...area, left: within(left, size.width - area.width), top: within(top, size.height / 3 - area.height) };
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = [event.clientX / scale - place.left, event.clientY / scale - place.top];
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    put(place.left + step[0], place.top + step[1]);
  }

  function settle(): void {
    grip = undefined;
    if (place.left !== area.left || place.top !== area.top) onmove(place);
  }
</script>

<button
  type="button"
  class="signature"
  disabled={fixed}
  title={fixed ? undefined : t('ui-move-signature')}
  style:left="{place.left * scale}px"
  style:top="{place.top * scale}px"
  style:width="{area.width * scale}px"
  style:height="{area.height * scale}px"
  style:font-size="{3.6 * scale}px"
  {onpointerdown}
  {onkeydown}
  onpointermove={(event) => grip && put(event.clientX / scale - grip[0], event.clientY / scale - grip[1])}
  onpointerup={settle}
  onkeyup={settle}
>
  {t('visible-signed-by')}<br />{session.card?.holder ?? ''}
</button>

<style>
  button,
  button:hover:enabled {
    position: absolute;
    min-height: 0;
    padding: 0;
    overflow: hidden;
    border: 1.5px dashed #24507a;
    border-radius: 3px;
    background: #eef4fa;
    color: #24507a;
    cursor: move;
    touch-action: none;
  }
</style>
