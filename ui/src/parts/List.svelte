<!-- A list of files that draws only the rows in sight, so that its length does not matter. -->
<script lang="ts" generics="Item">
  import Icon, { type IconName } from './Icon.svelte';

  type Props = {
    label: string;
    items: Item[];
    selected: Item | undefined;
    /** If it is bound, several can be chosen. */
    chosen?: Item[];
    /** Of a row, in pixels. */
    height?: number;
    describe: (item: Item) => { icon: IconName; title: string; text: string; more?: string };
    onremove?: (item: Item) => void;
  };
  let {
    label,
    items,
    selected = $bindable(),
    chosen = $bindable(),
    height: ROW = 58,
    describe,
    onremove,
  }: Props = $props();

  const id = $props.id();
  let box = $state<HTMLElement>();
  let [top, height] = $state([0, 0]);
  const first = $derived(Math.max(0, Math.floor(top / ROW) - 4));
  const visible = $derived(items.slice(first, first + Math.ceil(height / ROW) + 8));
  const position = $derived(selected === undefined ? -1 : items.indexOf(selected));

  /** Where a selection with the shift key begins. */
  let anchor: Item | undefined;

  function choose(item: Item, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    const from = [anchor, selected].find((one) => one !== undefined && chosen?.includes(one) && items.includes(one));
    if (chosen && shiftKey && from !== undefined) {
      const ends = [items.indexOf(from), items.indexOf(item)];
      [anchor, chosen] = [from, items.slice(Math.min(...ends), Math.max(...ends) + 1)];
    } else if (chosen && (ctrlKey || metaKey) && chosen.includes(item) && chosen.length > 1) {
      chosen = chosen.filter((other) => other !== item);
    } else if (chosen) {
      [anchor, chosen] = [item, ctrlKey || metaKey ? [...chosen.filter((other) => other !== item), item] : [item]];
    }
    selected = !chosen || chosen.includes(item) ? item : chosen[0];
  }

  function onkeydown(event: KeyboardEvent): void {
    const page = Math.floor(height / ROW);
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    const step = steps[event.key];
    if (event.key === 'Delete' && selected !== undefined) onremove?.(selected);
    if (chosen && event.key === 'a' && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      chosen = items;
    }
    if (step === undefined || !box) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(items.length - 1, position + step));
    if (items[next] !== undefined) choose(items[next], event);
    box.scrollTop = Math.max((next + 1) * ROW - height, Math.min(box.scrollTop, next * ROW));
  }
</script>

<div
  class="list"
  role="listbox"
  tabindex="0"
  aria-label={label}
  aria-multiselectable={!!chosen}
  aria-activedescendant={position >= first && position < first + visible.length ? `${id}-${position}` : undefined}
  bind:this={box}
  bind:clientHeight={height}
  onscroll={(event) => (top = event.currentTarget.scrollTop)}
  {onkeydown}
>
  <div role="presentation" style:height="{items.length * ROW}px" style:padding-top="{first * ROW}px">
    {#each visible as item, offset (item)}
      {@const { icon, title, text, more } = describe(item)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{first + offset}"
        role="option"
        aria-selected={chosen ? chosen.includes(item) : item === selected}
        aria-posinset={first + offset + 1}
        aria-setsize={items.length}
        style:height="{ROW}px"
        onclick={(event) => choose(item, event)}
      >
        <Icon name={icon} size={20} />
        <div class="grow">
          <div class="clip title" {title}><bdi>{title}</bdi></div>
          <div class="clip text" class:muted={more === undefined}>{text}</div>
          {#if more}<div class="clip text muted" title={more}>{more}</div>{/if}
        </div>
      </div>
    {/each}
  </div>
</div>

<style>
  .list {
    min-height: 0;
    overflow-y: auto;
    background: var(--surface);
    outline-offset: -2px;
  }
  [role='option'] {
    display: flex;
    align-items: center;
    gap: 0.8rem;
    padding: 0 0.7rem 0 1rem;
    user-select: none;
    -webkit-user-select: none;
    border-bottom: 1px solid var(--line);
    cursor: default;
  }
  [aria-selected='true'] {
    background: var(--chosen);
    box-shadow: inset 3px 0 var(--accent-text);
  }
  .title {
    font-weight: 600;
  }
  .text {
    font-size: 0.92rem;
  }
</style>
