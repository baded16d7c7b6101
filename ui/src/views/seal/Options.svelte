<script lang="ts">
  import { call } from '../../backend';
  import type { Language, VerbalKind, VerbalOptions } from '../../generated';
  import Dialog from '../../parts/Dialog.svelte';
  import Icon from '../../parts/Icon.svelte';
  import Message from '../../parts/Message.svelte';
  import Setting from '../../parts/Setting.svelte';
  import { deeds } from '../../state/deeds.svelte';
  import { attempt, session } from '../../state/session.svelte';
  import { LANGUAGES, t } from '../../text.svelte';
  import TemplateEditor from './TemplateEditor.svelte';

  const KINDS: VerbalKind[] = [
    'deed-copy',
    'register-extract',
    'paper-copy',
    'electronic-copy',
    'handwritten-signature',
    'electronic-signature',
  ];
  const SWITCHES = ['presigned', 'convert', 'shrink', 'repair', 'drop_later_revisions', 'cover'] as const;
  const PARTIAL_TASKS = ['sign', 'prepare'] as const;
  let [showsMore, editing] = $state([false, false]);
  const verbal = $derived(deeds.shaping.verbal);
  const language = $derived(verbal?.language ?? session.current?.language ?? 'de');

  function shapeVerbal(kind: string, change: Partial<VerbalOptions> = {}): void {
    const fresh = { language: null, place: null, first_number: null, on_signed: false };
    deeds.shape({ verbal: kind ? { ...fresh, ...verbal, kind: kind as VerbalKind, ...change } : null });
  }

  async function pickOut(beside: boolean): Promise<void> {
    const out = await attempt(call('pick_out', { beside }));
    if (out !== undefined) deeds.out = out;
  }

  async function setVisible(visible: boolean): Promise<void> {
    await attempt(session.change({ 'signature.visible': String(visible) }));
    deeds.recheck();
  }
</script>

<fieldset class="stack" disabled={!!deeds.running} aria-label={t('ui-options')}>
  <div class="row bar">
    {#if deeds.shaping.presigned}
      <span class="grow muted">{t('shape-presigned')}</span>
    {:else}
      <label class="inline">
        {t('ui-verbal')}
        <select id="verbal" value={verbal?.kind ?? ''} onchange={(event) => shapeVerbal(event.currentTarget.value)}>
          <option value="">{t('ui-verbal-none')}</option>
          {#each KINDS as kind (kind)}<option value={kind}>{t(`verbal-${kind}`)}</option>{/each}
        </select>
      </label>
      {#if verbal}<button class="quiet" onclick={() => (editing = true)}>{t('ui-edit-text')}</button>{/if}
      <label class="inline">
        <input
          type="checkbox"
          checked={session.settings?.signature.visible}
          onchange={(event) => setVisible(event.currentTarget.checked)}
        />{t('setting-signature-visible')}
      </label>
      <span class="grow"></span>
    {/if}
    <button class="quiet" onclick={() => (showsMore = true)}><Icon name="settings" />{t('ui-options')}</button>
  </div>
  {#if deeds.resumed}<Message tone="info" notice={{ message: t('ui-resumed') }} />{/if}
  {#each deeds.notices as notice (notice.code)}<Message {notice} />{/each}
</fieldset>

{#if showsMore}
  <Dialog title={t('ui-options')} onclose={() => (showsMore = false)}>
    <div class="row">
      <p class="grow"><span class="muted">{t('ui-out')}:</span> {deeds.out ?? t('ui-out-beside')}</p>
      {#if deeds.out}<button type="button" class="quiet" onclick={() => pickOut(true)}>{t('ui-reset')}</button>{/if}
      <button type="button" onclick={() => pickOut(false)}>{t('ui-choose')}</button>
    </div>
    {#each SWITCHES as name (name)}
      <label class="inline">
        <input
          type="checkbox"
          checked={deeds.shaping[name]}
          disabled={name === 'presigned' && (!!verbal || deeds.task !== 'seal')}
          onchange={(event) => deeds.shape({ [name]: event.currentTarget.checked })}
        />
        {t(`shape-${name.replaceAll('_', '-')}`)}
      </label>
    {/each}
    <Setting key="documents.other_files" />
    {#each PARTIAL_TASKS as task (task)}
      <label class="inline">
        <input
          type="checkbox"
          checked={deeds.task === task}
          onchange={(event) => deeds.choose(event.currentTarget.checked ? task : 'seal')}
        />
        {t(`shape-${task}`)}
      </label>
    {/each}
    {#if verbal}
      <label>
        {t('option-verbal-language')}
        <select
          value={language}
          onchange={(event) => shapeVerbal(verbal.kind, { language: event.currentTarget.value as Language })}
        >
          {#each Object.entries(LANGUAGES) as [tag, name] (tag)}<option value={tag}>{name}</option>{/each}
        </select>
      </label>
      <label>
        {t('option-place')}<input
          value={verbal.place}
          placeholder={session.settings?.notary.place}
          onchange={(event) => shapeVerbal(verbal.kind, { place: event.currentTarget.value })}
        />
      </label>
      <label>
        {t('option-first-number')}
        <input
          type="number"
          min="1"
          value={verbal.first_number}
          onchange={(event) =>
            shapeVerbal(verbal.kind, {
              first_number: Math.max(0, Math.trunc(event.currentTarget.valueAsNumber)) || null,
            })}
        />
      </label>
    {/if}
    <label>{t('option-title')}<input bind:value={deeds.title} /></label>
    <label>{t('ui-parties')}<input bind:value={deeds.parties} /></label>
  </Dialog>
{/if}
{#if editing && verbal}<TemplateEditor kind={verbal.kind} {language} onclose={() => (editing = false)} />{/if}

<style>
  fieldset {
    gap: 0.5rem;
    padding: 0 1.6rem 0.8rem;
  }
  .bar {
    column-gap: 1rem;
  }
  #verbal {
    width: 16.5rem;
  }
</style>
