<script lang="ts">
  import { session } from '../state/session.svelte';
  import { plain, t } from '../text.svelte';
  import Icon from './Icon.svelte';

  const card = $derived(session.card);
  // Whoever logs in with a FIDO key may well have no card.
  const matters = $derived(!!card?.holder || !!card?.service || session.settings?.upreg.auth === 'claim');
</script>

<div class="status" role="status">
  <span class:present={card?.ready}><Icon name={card?.service ? 'phone' : 'card'} size={20} /></span>
  <div class="grow">
    <strong>{card?.holder ?? t(card?.service ? 'check-signer' : 'ui-no-card')}</strong>
    {#if card?.ready && card.notices.length === 0}<p class="muted">{card.service ?? t('ui-card-ready')}</p>{/if}
  </div>
</div>
{#each matters ? (card?.notices ?? []) : [] as notice (notice.code)}
  <p class="notice" role="status" class:warning={card?.holder} class:muted={!card?.holder}>{plain(notice)}</p>
{/each}

<style>
  .status {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    padding-left: 0.3rem;
    font-size: 0.92rem;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  span {
    display: flex;
  }
  .notice {
    width: 100%;
    font-size: 0.92rem;
  }
  :global(nav) > .notice {
    text-align: right;
  }
  .present {
    color: var(--good);
  }
  .warning {
    color: var(--warn);
  }
</style>
