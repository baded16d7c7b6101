<!-- The keys for the main steps, and their list. -->
<script lang="ts">
  import { call } from '../backend';
  import { deeds } from '../state/deeds.svelte';
  import { attempt, session, type View } from '../state/session.svelte';
  import { t } from '../text.svelte';
  import Dialog from './Dialog.svelte';
  import Facts from './Facts.svelte';
  import Icon from './Icon.svelte';

  const { views, show }: { views: View[]; show: (view: View) => void } = $props();
  const ZOOMS = [0.75, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5];
  const CONTROL = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';
  let zoom = ZOOMS.indexOf(1);
  let listing = $state(false);

  function setZoom(step: number): void {
    zoom = Math.max(0, Math.min(ZOOMS.length - 1, step));
    void attempt(call('zoom', { factor: ZOOMS[zoom] ?? 1 }));
  }

  function actionFor({ key, shiftKey }: KeyboardEvent): (() => unknown) | undefined {
    if (key === '+' || key === '=') return () => setZoom(zoom + 1);
    if (key === '-') return () => setZoom(zoom - 1);
    if (key === '0') return () => setZoom(ZOOMS.indexOf(1));
    if (deeds.running || document.querySelector('dialog[open]')) return undefined;
    const view = views[Number(key) - 1];
    if (view) return () => show(view);
    if (key.toLowerCase() === 'o') return () => attempt(shiftKey ? call('pick_folder') : call('pick_files'));
    if (session.view !== 'seal') return undefined;
    if (key.toLowerCase() === 'l' && deeds.selected) return () => (deeds.reading = 'alone');
    return key === 'Enter' && deeds.canStart ? () => deeds.run(deeds.pending) : undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'F1' && !document.querySelector('dialog[open]')) listing = true;
    const action = (event.ctrlKey || event.metaKey) && !event.altKey ? actionFor(event) : undefined;
    if (action) event.preventDefault();
    void action?.();
  }
</script>

<svelte:window {onkeydown} />
<button class="quiet" aria-label={t('ui-shortcuts')} title={t('ui-shortcuts')} onclick={() => (listing = true)}>
  <Icon name="keys" />
</button>
{#if listing}
  <Dialog title={t('ui-shortcuts')} onclose={() => (listing = false)}>
    <Facts
      pairs={[
        [`${CONTROL} O`, t('ui-add-files')],
        [`${CONTROL} ⇧ O`, t('ui-add-folder')],
        [`⇧ ↓, ${CONTROL} A`, t('ui-select-several')],
        ['Del', t('ui-remove')],
        [`${CONTROL} L`, t('ui-read')],
        [`${CONTROL} ↵`, t('ui-start')],
        [`${CONTROL} 1 … ${views.length}`, t('ui-switch-view')],
        [`${CONTROL} +, −, 0`, t('ui-window-zoom')],
        ['F1', t('ui-shortcuts')],
      ]}
    />
  </Dialog>
{/if}
