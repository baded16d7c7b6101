<!-- The register's entries as a table, the highest number first. -->
<script lang="ts">
  import type { EntryView } from '../../generated';
  import { t } from '../../text.svelte';

  let { entries, selected = $bindable() }: { entries: EntryView[]; selected: EntryView | undefined } = $props();
</script>

<div class="entries">
  <table aria-label={t('view-register')}>
    <thead>
      <tr>
        {#each ['number', 'title', 'parties', 'sealed'] as column (column)}<th>{t(`column-${column}`)}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each entries as entry (entry)}
        <tr class:chosen={entry === selected} onclick={() => (selected = entry)}>
          <td class="number"><button class="quiet" aria-current={entry === selected}>{entry.name}</button></td>
          <td>
            {#if entry.title}{entry.title}{:else}<bdi class="muted">{entry.file_name}</bdi>{/if}
          </td>
          <td>{entry.parties.join('; ')}</td>
          <td>{entry.sealed}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .entries {
    min-height: 0;
    overflow: auto;
    background: var(--surface);
  }
  td {
    vertical-align: middle;
  }
  th:first-child {
    padding-left: 1.6rem;
  }
  button {
    margin-left: 0.4rem;
    font-weight: 600;
  }
  .chosen {
    background: var(--chosen);
  }
</style>
