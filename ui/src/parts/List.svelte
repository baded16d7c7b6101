<!-- A list of files that draws only the rows in sight, so that its length does not matter. -->
<script lang="ts" generics="Item">
  import Icon, { type IconName } from './Icon.svelte';

  type Props = {
    label: string;
    items: Item[];
    selected: Item | undefined;
    describe: (item: Item) => { icon: IconName; title: string; text: string };
    onremove?: (item: Item) => void;
  };
  let { label, items, selected = $bindable(), describe, onremove }: Props = $props();

  const ROW = 58;
  const id = $props.id();
  let box = $state<HTMLElement>();
  let [top, height] = $state([0, 0]);
  const first = $derived(Math.max(0, Math.floor(top / ROW) - 4));
  const visible = $derived(items.slice(first, first + Math.ceil(height / ROW) + 8));
  const position = $derived(selected === undefined ? -1 : items.indexOf(selected));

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
    if (step === undefined || !box) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(items.length - 1, position + step));
    selected = items[next];
    box.scrollTop = Math.max((next + 1) * ROW - height, Math.min(box.scrollTop, next * ROW));
  }
</script>

<div
  class="list"
  role="listbox"
  tabindex="0"
  aria-label={label}
  aria-activedescendant={position >= first && position < first + visible.length ? `${id}-${position}` : undefined}
  bind:this={box}
  bind:clientHeight={height}
  onscroll={(event) => (top = event.currentTarget.scrollTop)}
  {onkeydown}
>
  <div role="presentation" style:height="{items.length * ROW}px" style:padding-top="{first * ROW}px">
    {#each visible as item, offset (item)}
      {@const { icon, title, text } = describe(item)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{first + offset}"
        role="option"
        aria-selected={item === selected}
        aria-posinset={first + offset + 1}
        aria-setsize={items.length}
        style:height="{ROW}px"
        onclick={() => (selected = item)}
      >
        <Icon name={icon} size={20} />
        <div class="grow">
          <div class="clip title"><bdi>{title}</bdi></div>
          <div class="clip muted">{text}</div>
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
    padding: 0 1rem 0 1.6rem;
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
  .muted {
    font-size: 0.92rem;
  }
</style>
