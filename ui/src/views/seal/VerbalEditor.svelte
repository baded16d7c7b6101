<!-- The Verbal's text for the chosen deeds, beside the page that it makes. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { asNotice, call } from '../../backend';
  import type { Language, Notice, PreviewView, Question, VerbalKind, Wishes } from '../../generated';
  import Dialog from '../../parts/Dialog.svelte';
  import Message from '../../parts/Message.svelte';
  import Preview from '../../parts/Preview.svelte';
  import type { Deed } from '../../state/deed.svelte';
  import { deeds } from '../../state/deeds.svelte';
  import { t } from '../../text.svelte';
  import Values from './Values.svelte';

  /** `deed` is the one of the chosen whose page is shown. */
  type Props = { chosen: Deed[]; deed: Deed; kind: VerbalKind; language: Language; onclose: () => void };
  const { chosen, deed, kind, language, onclose }: Props = $props();

  const PAUSE = 300;
  let stored = $state('');
  let text = $state<string>();
  let typed = $state.raw<Record<string, string>>({});
  let questions = $state.raw<Question[]>([]);
  let [asTemplate, isLeaving] = $state([false, false]);
  let error = $state.raw<Notice>();
  let shown = $state.raw<[number, PreviewView]>();

  /** A deed's own values and those typed here, as far as the text asks for them. */
  function values(wishes: Wishes, asked: Question[]): Record<string, string> {
    const names = asked.map(({ name }) => name.toLowerCase());
    return Object.fromEntries(names.map((name) => [name, typed[name] ?? wishes.values[name] ?? '']));
  }

  async function save(): Promise<void> {
    if (text === undefined) return;
    try {
      const asked = (await call('template', { kind, language, own: text })).questions;
      if (asTemplate) await call('save_template', { kind, language, text });
      const template = asTemplate || text === stored ? null : text;
      deeds.edit(chosen, ({ wishes }) => ({ template, values: values(wishes, asked) }));
      if (asTemplate) deeds.recheck();
      onclose();
    } catch (refusal) {
      error = asNotice(refusal);
    }
  }

  /** What was typed is given up only at the second time of asking. */
  function leave(): void {
    const isChanged = text !== undefined && text !== (deed.wishes.template ?? stored);
    if (isChanged && !isLeaving) isLeaving = true;
    else onclose();
  }

  onMount(async () => {
    stored = await call('template_text', { kind, language }).catch(
      (refusal: unknown) => ((error = asNotice(refusal)), ''),
    );
    text = deed.wishes.template ?? stored;
  });

  $effect(() => {
    const [own] = [text, typed];
    if (own === undefined) return;
    let isCurrent = true;
    const draw = async (): Promise<void> => {
      const asked = (await call('template', { kind, language, own })).questions;
      if (isCurrent) questions = asked;
      // Whether a signed file may get the page is decided in the list.
      const row = deeds.row(deed, { template: own, values: values(deed.wishes, asked), on_signed: true });
      const preview = await call('preview', { row, task: deeds.task, position: deeds.position(deed) });
      if (isCurrent) [shown, error] = [preview, undefined];
    };
    const fail = (refusal: unknown): unknown => isCurrent && ([shown, error] = [undefined, asNotice(refusal)]);
    const timer = setTimeout(() => void draw().catch(fail), PAUSE);
    return () => ((isCurrent = false), clearTimeout(timer));
  });
</script>

<Dialog
  full
  lenient
  title={t(`verbal-${kind}`)}
  action={t('ui-save')}
  dismiss={isLeaving ? t('ui-discard') : t('ui-cancel')}
  onsubmit={save}
  onclose={leave}
>
  <div class="sides">
    <div class="stack">
      {#if chosen.length > 1}<p class="muted">{t('ui-chosen', { count: chosen.length })}</p>{/if}
      <textarea id="wording" class="grow" lang={language} aria-label={t('ui-edit-text')} bind:value={text}></textarea>
      <Values
        {questions}
        value={(name) => typed[name] ?? deed.wishes.values[name] ?? ''}
        onchange={(name, value) => (typed = { ...typed, [name]: value })}
      />
      <div class="row">
        <label class="inline grow"><input type="checkbox" bind:checked={asTemplate} />{t('ui-save-as-template')}</label>
        <button type="button" disabled={text === stored} onclick={() => (text = stored)}>{t('ui-use-template')}</button>
      </div>
      {#if isLeaving}<div role="alert"><Message notice={{ message: t('ui-unsaved') }} /></div>{/if}
      {#if error}<div role="alert"><Message notice={error} tone="bad" /></div>{/if}
    </div>
    {#if shown}<Preview
        preview={shown[0]}
        view={shown[1]}
        sealing={deeds.task !== 'sign'}
        start={shown[1].pages.length - 1}
      />{/if}
  </div>
</Dialog>

<style>
  .sides {
    flex: 1;
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(22rem, 1fr));
    gap: 1.2rem;
  }
  textarea {
    min-height: 10rem;
    resize: none;
  }
</style>
