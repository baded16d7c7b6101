<!-- The same checks as `petschaft doctor`. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { call, listen } from '../backend';
  import type { Change, Diagnosis } from '../generated';
  import { attempt, copy, session } from '../state/session.svelte';
  import { plain, t } from '../text.svelte';
  import Icon from './Icon.svelte';

  const ICONS = { ok: 'good', warning: 'warn', failed: 'bad', skipped: 'info' } as const;
  let found = $state<Diagnosis[]>([]);
  let running = $state(false);

  export async function run(): Promise<void> {
    [found, running] = [[], true];
    await attempt(call('diagnose'));
    running = false;
  }

  async function accept({ key, value }: Change): Promise<void> {
    await attempt(session.change({ [key]: value ?? '' }));
    await run();
  }

  function report(): string {
    const lines = found.map(({ state, title, message, code }) => `[${state}] ${title}: ${message} (${code})`);
    return [`Petschaft ${session.current?.version}`, ...lines].join('\n');
  }

  onMount(() => {
    void run();
    return listen((update) => {
      if (update.update === 'diagnosed')
        found = [...found.filter(({ check }) => check !== update.diagnosis.check), update.diagnosis];
    });
  });
</script>

<ul aria-busy={running}>
  {#each found as diagnosis (diagnosis.check)}
    <li data-state={diagnosis.state}>
      <span role="img" aria-label={t(`health-${diagnosis.state}`)}><Icon name={ICONS[diagnosis.state]} /></span>
      <strong>{diagnosis.title}</strong>
      <span class:muted={diagnosis.state === 'ok'}>{plain(diagnosis)}</span>
      {#if diagnosis.offer}
        {@const { offer } = diagnosis}
        <button id="offer" type="button" disabled={running} onclick={() => accept(offer)}>
          {t('doctor-offer', { key: offer.key, value: offer.value ?? '' })}
        </button>
      {/if}
    </li>
  {/each}
  {#if running}<li><Icon name="busy" /><span class="muted">{t('ui-testing')}</span></li>{/if}
</ul>
<div class="row">
  <button type="button" disabled={running} onclick={run}>{t('ui-test-again')}</button>
  <button type="button" disabled={running} onclick={() => copy(report())}>{t('ui-copy-report')}</button>
</div>

<style>
  li {
    display: grid;
    grid-template-columns: 1.4rem 11.5rem 1fr;
    gap: 0.5rem;
    padding: 0.35rem 0;
    border-bottom: 1px solid var(--line);
  }
  #offer {
    grid-column: 3;
    justify-self: start;
  }
  [role='img'] {
    display: flex;
    padding-top: 1px;
  }
</style>
