<script lang="ts">
  import { session } from '../state/session.svelte';
  import { plain, t } from '../text.svelte';
  import Icon from './Icon.svelte';

  const card = $derived(session.card);
  // Whoever logs in with a FIDO key may well have no card.
  const matters = $derived(!!card?.holder || session.settings?.upreg.auth === 'claim');
</script>

<div class="status" role="status">
  <span class:present={card?.holder}><Icon name="card" size={20} /></span>
  <div class="grow">
    <strong>{card?.holder ?? t('ui-no-card')}</strong>
    {#if card?.holder && card.notices.length === 0}<p class="muted">{t('ui-card-ready')}</p>{/if}
    {#each matters ? (card?.notices ?? []) : [] as notice (notice.code)}<p class={card?.holder ? 'warning' : 'muted'}>
        {plain(notice)}
      </p>{/each}
  </div>
</div>

<style>
  .status {
    display: flex;
    gap: 0.6rem;
    font-size: 0.92rem;
    overflow-wrap: anywhere;
  }
  .present {
    color: var(--good);
  }
  .warning {
    color: var(--warn);
  }
</style>
