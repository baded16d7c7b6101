<script lang="ts">
  import { call } from '../../backend';
  import type { EntryView } from '../../generated';
  import Dialog from '../../parts/Dialog.svelte';
  import Facts from '../../parts/Facts.svelte';
  import { attempt, saved, session } from '../../state/session.svelte';
  import { verification } from '../../state/verification.svelte';
  import { t } from '../../text.svelte';

  const { entry, onchange }: { entry: EntryView; onchange: () => void } = $props();
  /** This very version, even if there is a later one. */
  const name = $derived(`${entry.number}/${entry.year}.${entry.version}`);
  let draft = $state<{ title: string; parties: string; reason: string; withFile: boolean }>();

  async function verify(): Promise<void> {
    const file = await attempt(call('open_entry', { name }));
    if (!file) return;
    session.view = 'verify';
    verification.add([{ ...file, name: entry.file_name }]);
  }

  async function succeed({ title, parties, reason, withFile }: NonNullable<typeof draft>): Promise<void> {
    const succession = { replaces: name, reason };
    draft = undefined;
    const withNewFile = async (): Promise<EntryView> =>
      call('add_entry', { id: (await call('pick_deed')).id, succession });
    await attempt(
      withFile ? withNewFile() : call('amend', { description: { title, parties: parties.split(';') }, succession }),
    );
    onchange();
  }

  function open(withFile: boolean): void {
    draft = { title: entry.title ?? '', parties: entry.parties.join('; '), reason: '', withFile };
  }
</script>

<section class="details stack" aria-label={t('ui-details')}>
  <h2>{entry.name} · {entry.title ?? entry.file_name}</h2>
  <Facts
    pairs={[
      [t('column-sealed'), entry.sealed],
      [t('column-file'), entry.file_name],
      [t('column-parties'), entry.parties.join('; ')],
      [t('column-signer'), entry.signer],
      [t('column-canton'), entry.canton],
      [t('column-transaction'), entry.transaction],
      [t('column-fee'), String(entry.fee_chf)],
      [t('column-hash'), entry.sha256],
    ]}
  />
  <div class="row">
    <button onclick={verify}>{t('ui-open-and-verify')}</button>
    <button onclick={() => saved(call('save_entry', { name, file_name: entry.file_name }))}>{t('ui-save-copy')}</button>
    <button onclick={() => saved(call('save_evidence', { name, file_name: `${entry.file_name}.ers` }))}>
      {t('ui-save-evidence')}
    </button>
    <button onclick={() => open(false)}>{t('ui-amend')}</button>
    <button onclick={() => open(true)}>{t('ui-later-version')}</button>
  </div>
  {#await attempt(call('history', { name })) then versions}
    {#if versions && versions.length > 1}
      <h3>{t('ui-history')}</h3>
      <Facts
        pairs={versions.map((one) => [one.name, [one.sealed, one.file_name, one.reason].filter(Boolean).join(' · ')])}
      />
    {/if}
  {/await}
</section>

{#if draft}
  <Dialog
    title={t(draft.withFile ? 'ui-later-version' : 'ui-amend')}
    action={t(draft.withFile ? 'ui-choose' : 'ui-save')}
    onsubmit={() => draft && succeed(draft)}
    onclose={() => (draft = undefined)}
  >
    <p class="muted">{t('ui-version-text')}</p>
    {#if !draft.withFile}
      <label>{t('column-title')}<input id="title" bind:value={draft.title} /></label>
      <label>{t('ui-parties')}<input id="parties" bind:value={draft.parties} /></label>
    {/if}
    <label>{t('option-reason')}<input id="reason" required bind:value={draft.reason} /></label>
  </Dialog>
{/if}
