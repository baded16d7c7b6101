<!-- The fees that gave no deed, each to be settled against UPReg's invoice. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { call } from '../backend';
  import type { FeeView } from '../generated';
  import Empty from '../parts/Empty.svelte';
  import Facts from '../parts/Facts.svelte';
  import Icon from '../parts/Icon.svelte';
  import { deeds } from '../state/deeds.svelte';
  import { attempt } from '../state/session.svelte';
  import { upkeep } from '../state/upkeep.svelte';
  import { t } from '../text.svelte';

  async function load(): Promise<void> {
    upkeep.fees = (await attempt(call('fees'))) ?? upkeep.fees;
  }

  async function settle({ id }: FeeView, charged: boolean): Promise<void> {
    if (await attempt(call('settle', { id, charged }))) deeds.reconsider();
    await load();
  }

  onMount(load);
</script>

<header class="heading"><h1>{t('ui-fees-title')}</h1></header>
{#if upkeep.fees.length === 0}
  <Empty icon="fees" title={t('ui-fees-empty')} text={t('ui-fees-empty-text')} />
{:else}
  <div class="column stack">
    <p class="muted">{t('ui-fees-text')}</p>
    {#each [...upkeep.fees].reverse() as fee (fee.id)}
      <section class="card stack" aria-label={fee.file_name}>
        <h2 class="row"><Icon name={fee.charged === null ? 'warn' : 'good'} /><bdi>{fee.file_name}</bdi></h2>
        <Facts
          pairs={[
            [t('ui-fee'), `CHF ${fee.fee_chf}.– · ${fee.requested}`],
            [t('column-transaction'), fee.transaction],
            [t('column-signer'), fee.signer],
            [t('column-file'), fee.input],
          ]}
        />
        {#if fee.sealed_since}<p class="muted">{t('ui-sealed-since')}</p>{/if}
        <div class="row">
          {#each [true, false] as charged (charged)}
            <button aria-pressed={fee.charged === charged} onclick={() => settle(fee, charged)}>
              {t(charged ? 'fee-charged' : 'fee-not-charged')}
            </button>
          {/each}
        </div>
      </section>
    {/each}
  </div>
{/if}

<style>
  [aria-pressed='true'] {
    border-color: var(--accent-text);
    background: var(--chosen);
    color: var(--accent-text);
    font-weight: 600;
  }
</style>
