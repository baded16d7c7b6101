<!-- One setting, saved as soon as it is changed. Its label is `setting-` and its key. -->
<script lang="ts">
  import { asNotice, call } from '../backend';
  import type { Notice } from '../generated';
  import { attempt, session } from '../state/session.svelte';
  import { t } from '../text.svelte';
  import Message from './Message.svelte';

  type Props = {
    key: string;
    /** Values and their labels. */
    choices?: [string, string][];
    /** Offers a file dialog; an empty list allows any file. */
    extensions?: string[];
    placeholder?: string;
  };
  const { key, choices, extensions, placeholder }: Props = $props();

  let error = $state<Notice>();
  const value = $derived(session.value(key));
  const text = $derived(Array.isArray(value) ? value.join('; ') : String(value ?? ''));
  const label = $derived(t(`setting-${key.replace(/[._]/g, '-')}`));

  async function save(typed: string): Promise<void> {
    const items = typed
      .split(';')
      .map((item) => item.trim())
      .filter(Boolean);
    try {
      await session.change({ [key]: Array.isArray(value) ? JSON.stringify(items) : typed.trim() });
      error = undefined;
    } catch (refusal) {
      error = asNotice(refusal);
    }
  }

  async function browse(): Promise<void> {
    const path = await attempt(call('pick_setting_file', { extensions: extensions ?? [] }));
    if (path) await save(Array.isArray(value) ? `${text};${path}` : path);
  }
</script>

<div class="stack" data-setting={key}>
  {#if typeof value === 'boolean'}
    <label class="inline">
      <input type="checkbox" checked={value} onchange={(event) => save(String(event.currentTarget.checked))} />{label}
    </label>
  {:else if choices}
    <label>
      {label}
      <select value={text} onchange={(event) => save(event.currentTarget.value)}>
        {#if !choices.some(([known]) => known === text)}<option value={text}>{text || t('ui-choose')}</option>{/if}
        {#each choices as [known, name] (known)}<option value={known}>{name}</option>{/each}
      </select>
    </label>
  {:else}
    <div class="row field">
      <label class="grow">
        {label}<input
          type={typeof value === 'number' ? 'number' : key.endsWith('msisdn') ? 'tel' : 'text'}
          value={text}
          {placeholder}
          spellcheck="false"
          aria-invalid={!!error}
          onchange={({ currentTarget }) =>
            currentTarget.validity.badInput ? (currentTarget.value = text) : save(currentTarget.value)}
        />
      </label>
      {#if extensions}<button type="button" aria-label="{label}: {t('ui-choose')}" onclick={browse}>…</button>{/if}
    </div>
  {/if}
  {#if error}<div role="alert"><Message notice={error} tone="bad" /></div>{/if}
</div>

<style>
  .field {
    align-items: flex-end;
    flex-wrap: nowrap;
  }
</style>
