<!-- The last question before anything is signed or paid: each deed, and then the fee. -->
<script lang="ts">
  import type { Proposal } from '../generated';
  import { question } from '../state/question.svelte';
  import { plain, t, told } from '../text.svelte';
  import Dialog from './Dialog.svelte';
  import Facts from './Facts.svelte';
  import Icon from './Icon.svelte';
  import Message from './Message.svelte';

  const { proposal }: { proposal: Proposal } = $props();
  const { task, signers, deeds, warnings, fee_chf, browser, approvals } = $derived(proposal);
  const names = $derived(signers.map(({ name, deeds }) => (signers.length > 1 ? `${name} (${deeds})` : name)));
  const rows = $derived(deeds.map((deed) => ({ ...deed, loud: told(deed.warnings.filter(({ quiet }) => !quiet)) })));
  const warned = $derived(rows.filter(({ loud }) => loud.length > 0).length);
</script>

<Dialog
  wide
  title={t(`ui-confirm-${task}`)}
  action={t(`ui-do-${task}`)}
  onsubmit={() => question.answer({ answer: 'yes' })}
  onclose={() => question.cancel()}
>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="deeds" role="group" tabindex="0" aria-label={t('year-deeds')}>
    <table>
      <thead>
        <tr><th>{t('column-number')}</th><th>{t('column-file')}</th><th>{t('ui-verbal')}</th></tr>
      </thead>
      {#each rows as deed, at (at)}
        <tbody>
          <tr>
            <td class="number">{deed.number ?? (task === 'seal' ? t('ui-at-entry') : '–')}</td>
            <td title={deed.input}>
              <strong><bdi>{deed.input.split(/[/\\]/).pop()}</bdi></strong>
              {#if deed.title}<p class="muted">{deed.title}</p>{/if}
            </td>
            <td>
              {t(deed.verbal ? `verbal-${deed.verbal}` : 'ui-verbal-none')}{#if deed.wording.length > 0}<p
                  class="muted"
                >
                  {deed.wording.join(' · ')}
                </p>{/if}
            </td>
          </tr>
          {#each deed.loud as warning, at (at)}
            <tr><td></td><td colspan="2"><p class="warning"><Icon name="warn" />{plain(warning)}</p></td></tr>
          {/each}
        </tbody>
      {/each}
    </table>
  </div>
  {#each warnings as notice, at (at)}<Message {notice} />{/each}
  {#if approvals}<Message tone="info" notice={{ message: t('propose-approvals', { count: approvals }) }} />{/if}
  {#if browser}<Message tone="info" notice={{ message: t('browser-warning') }} />{/if}
  <Facts
    pairs={[
      [t('column-signer'), names.join(', ')],
      [t('year-deeds'), [deeds.length, ...(warned ? [t('ui-attention-only', { count: warned })] : [])].join(' · ')],
      [t('ui-fee'), task === 'seal' ? `CHF ${fee_chf}.–` : null],
    ]}
  />
</Dialog>

<style>
  .deeds {
    overflow-y: auto;
    border-bottom: 1px solid var(--edge);
  }
  @media (min-height: 481px) {
    .deeds {
      max-height: max(40vh, 94vh - 21rem);
    }
  }
  tbody {
    border-top: 1px solid var(--line);
  }
  td {
    border: 0;
  }
  .warning {
    display: flex;
    gap: 0.5rem;
    padding: 0.3rem 0.5rem;
    border-radius: 6px;
    background: var(--warn-ground);
  }
</style>
