<!-- What is asked for the selected deeds. A field in which they differ stays empty, and changes only if it is touched. -->
<script lang="ts">
  import { call } from '../../backend';
  import type { Language, TemplateView, VerbalKind, Wishes } from '../../generated';
  import type { Deed } from '../../state/deed.svelte';
  import { deeds } from '../../state/deeds.svelte';
  import { attempt, session } from '../../state/session.svelte';
  import { LANGUAGES, t } from '../../text.svelte';
  import Values from './Values.svelte';
  import VerbalEditor from './VerbalEditor.svelte';

  const KINDS: VerbalKind[] = [
    'deed-copy',
    'register-extract',
    'paper-copy',
    'electronic-copy',
    'handwritten-signature',
    'electronic-signature',
  ];
  const SWITCHES = ['presigned', 'convert', 'shrink', 'repair', 'drop_later_revisions', 'cover'] as const;
  const MAX_COPIES = 99;
  const VARIOUS = '*';

  /** There is one at least. `onedited` is called when the editor closes. */
  const { chosen, onedited }: { chosen: Deed[]; onedited: () => void } = $props();
  let editing = $state(false);
  let template = $state.raw<TemplateView>();
  let saves = $state(0);

  /** Undefined where they differ. */
  function common<T>(read: (wishes: Wishes) => T): T | undefined {
    const [first, ...others] = chosen.map((deed) => read(deed.wishes));
    return others.every((other) => other === first) ? first : undefined;
  }

  const only = $derived(chosen.length === 1 ? chosen[0] : undefined);
  const kind = $derived(common((wishes) => wishes.verbal));
  const usual = $derived(session.current?.language ?? 'de');
  const language = $derived(common((wishes) => wishes.language ?? usual));
  const isOpen = $derived(chosen.some((deed) => deeds.awaitsChoice(deed)));
  const copies = $derived(only ? deeds.copiesOf(only).length : 1);
  const own = $derived(common((wishes) => wishes.template));
  const presigned = $derived(deeds.task === 'seal' && common((wishes) => wishes.presigned) === true);
  const visible = $derived(common((wishes) => wishes.visible ?? session.settings?.signature.visible ?? false));
  const hasPage = $derived(!presigned && chosen.some((deed) => deed.wishes.verbal));
  const set = (change: Partial<Wishes>): void => deeds.edit(chosen, () => change);
  const hint = (value: unknown, otherwise = ''): string => (value === undefined ? t('ui-various') : otherwise);

  function setKind(value: string): void {
    const verbal = (value || null) as VerbalKind | null;
    deeds.edit(chosen, (deed) => deed.switched({ verbal }, usual));
    // Without a page of their own, copies would be one and the same deed.
    if (!verbal) for (const deed of chosen) if (deeds.all.includes(deed)) void deeds.setCopies(deed, 1);
  }

  function setLanguage(language: Language): void {
    deeds.edit(chosen, (deed) => deed.switched({ language }, usual));
  }

  function setCopies(deed: Deed, input: HTMLInputElement): void {
    const count = Math.max(1, Math.min(MAX_COPIES, Math.trunc(input.valueAsNumber) || 1));
    void attempt(deeds.setCopies(deed, count)).then(() => (input.value = String(deeds.copiesOf(deed).length)));
  }

  $effect(() => {
    let isCurrent = saves >= 0;
    template = undefined;
    if (kind && language && own !== undefined)
      void call('template', { kind, language, own }).then(
        (found) => isCurrent && (template = found),
        // The deed's check says what is wrong with it.
        () => undefined,
      );
    return () => (isCurrent = false);
  });
</script>

<fieldset class="stack" disabled={!!deeds.running} aria-label={t('ui-order')}>
  {#if copies > 1}<p class="muted small">{t('ui-all-copies', { count: copies })}</p>{/if}
  {#if presigned}
    <p class="muted">{t('shape-presigned')}</p>
  {:else}
    <fieldset id="kinds">
      <legend>{t('ui-verbal')}</legend>
      {#each ['', ...KINDS] as value, at (value)}
        <label class="inline">
          <input
            id={at === 0 ? 'verbal' : undefined}
            type="radio"
            name="verbal"
            {value}
            checked={!isOpen && kind === (value || null)}
            onchange={() => setKind(value)}
          />
          <span>
            {t(value ? `verbal-${value}` : 'ui-verbal-none')}
            {#if !kind && value === only?.known?.suggested_verbal && (isOpen || !only.known.ready)}
              <em class="muted">({t('ui-suggested')})</em>
            {/if}
          </span>
        </label>
      {/each}
    </fieldset>
    {#if hasPage}
      <div class="row field">
        <label class="grow">
          {t('setting-language')}
          <select
            id="language"
            value={language ?? VARIOUS}
            onchange={(event) => setLanguage(event.currentTarget.value as Language)}
          >
            {#if !language}<option value={VARIOUS} disabled>{t('ui-various')}</option>{/if}
            {#each Object.entries(LANGUAGES) as [tag, name] (tag)}<option value={tag}>{name}</option>{/each}
          </select>
        </label>
        <button disabled={!kind || !language || own === undefined} onclick={() => (editing = true)}>
          {t('ui-edit-text')}
        </button>
      </div>
      {#if template?.is_sample}<p class="muted small">{t('ui-sample-wording')}</p>
      {:else if own}<p class="muted small">{t('verbal-own-wording')}</p>{/if}
      <Values
        questions={template?.questions ?? []}
        value={(name) => common((wishes) => wishes.values[name] ?? '')}
        onchange={(name, text) => deeds.edit(chosen, ({ wishes }) => ({ values: { ...wishes.values, [name]: text } }))}
      />
    {/if}
  {/if}
  {#if deeds.task === 'seal'}
    {@const title = common((wishes) => wishes.title ?? '')}
    {@const parties = common((wishes) => wishes.parties.join('\n'))}
    <label>
      {t('column-title')}
      <input
        id="title"
        value={title ?? ''}
        placeholder={hint(title)}
        oninput={(event) => set({ title: event.currentTarget.value })}
      />
    </label>
    <label>
      {t('ui-parties-lines')}
      <textarea
        id="parties"
        rows="2"
        value={parties ?? ''}
        placeholder={hint(parties)}
        oninput={(event) => set({ parties: event.currentTarget.value.split('\n') })}></textarea>
    </label>
  {/if}
  {#if only && (hasPage || copies > 1)}
    <label class="inline">
      {t('ui-copies')}
      <input
        id="copies"
        type="number"
        min="1"
        max={MAX_COPIES}
        value={copies}
        onchange={(event) => setCopies(only, event.currentTarget)}
      />
    </label>
  {/if}
  {#if !presigned && deeds.task !== 'prepare'}
    <label class="inline">
      <input
        id="visible"
        type="checkbox"
        checked={visible === true}
        indeterminate={visible === undefined}
        onchange={(event) => set({ visible: event.currentTarget.checked })}
      />{t('setting-signature-visible')}
    </label>
  {/if}
  <details>
    <summary>{t('ui-advanced')}</summary>
    <div class="stack">
      {#if hasPage}
        {@const place = common((wishes) => wishes.place ?? '')}
        <label>
          {t('option-place')}
          <input
            value={place ?? ''}
            placeholder={hint(place, session.settings?.notary.place ?? '')}
            oninput={(event) => set({ place: event.currentTarget.value || null })}
          />
        </label>
      {/if}
      {#if only}
        <label>
          {t('column-number')}
          <input
            type="number"
            min="1"
            max="999999"
            value={only.wishes.number}
            placeholder={t('ui-next-free')}
            oninput={({ currentTarget }) =>
              deeds.edit(
                chosen,
                () => ({ number: (currentTarget.validity.valid && currentTarget.valueAsNumber) || null }),
                false,
              )}
          />
        </label>
      {/if}
      {#each SWITCHES.filter((name) => name !== 'presigned' || deeds.task === 'seal') as name (name)}
        {@const value = common((wishes) => wishes[name])}
        <label class="inline">
          <input
            {name}
            type="checkbox"
            checked={value === true}
            indeterminate={value === undefined}
            onchange={(event) => set({ [name]: event.currentTarget.checked })}
          />{t(`shape-${name.replaceAll('_', '-')}`)}
        </label>
      {/each}
    </div>
  </details>
</fieldset>

{#if editing && kind && language && chosen[0]}
  <VerbalEditor
    {chosen}
    deed={deeds.selected && chosen.includes(deeds.selected) ? deeds.selected : chosen[0]}
    {kind}
    {language}
    onclose={() => (([editing, saves] = [false, saves + 1]), onedited())}
  />
{/if}

<style>
  fieldset {
    gap: 0.65rem;
  }
  #kinds label {
    padding: 0.15rem 0;
  }
  .field {
    align-items: flex-end;
  }
  #copies {
    width: 5.5rem;
  }
  .small {
    font-size: 0.9rem;
  }
</style>
