<script lang="ts">
  import { call } from '../../backend';
  import AddButtons from '../../parts/AddButtons.svelte';
  import Empty from '../../parts/Empty.svelte';
  import type { IconName } from '../../parts/Icon.svelte';
  import List from '../../parts/List.svelte';
  import { deeds, type Deed } from '../../state/deeds.svelte';
  import { attempt, session } from '../../state/session.svelte';
  import { plain, t } from '../../text.svelte';
  import Details from './Details.svelte';
  import Footer from './Footer.svelte';
  import Options from './Options.svelte';

  const ICONS = {
    sealed: 'good',
    signed: 'good',
    prepared: 'good',
    skipped: 'good',
    refused: 'bad',
    failed: 'bad',
    uncertain: 'warn',
  } as const;

  function state({ stage, line, check, done }: Deed): [IconName, string] {
    if (stage) return [stage === 'queued' || stage === 'signed' ? 'file' : 'busy', t(`stage-${stage}`)];
    if (line)
      return [
        ICONS[line.status],
        [t(`status-${line.status}`), line.number, line.message && plain({ message: line.message })]
          .filter(Boolean)
          .join(' · '),
      ];
    if (!check) return ['busy', t('ui-checking')];
    const [first] = check.problems;
    if (first && !check.ready) return [done ? 'good' : 'bad', plain(first)];
    const facts = first
      ? [plain(first)]
      : [check.pdfa && `PDF/A-${check.pdfa}`, t('ui-pages', { count: check.pages ?? 0 }), check.signer];
    return [first ? 'warn' : 'file', [t('status-ready'), ...facts].filter(Boolean).join(' · ')];
  }

  function describe(deed: Deed): { icon: IconName; title: string; text: string } {
    const [icon, text] = state(deed);
    const serial = deed.file.order?.serial ?? 1;
    return {
      icon,
      title: serial > 1 ? t('ui-copy-of', { name: deed.file.name, number: serial }) : deed.file.name,
      text,
    };
  }

  function clear(): void {
    deeds.keep(() => false);
    void call('forget_batch');
  }
</script>

<header class="heading">
  <h1>{t('view-seal')}</h1>
  {#if deeds.all.length > 0 && !deeds.running}
    <AddButtons />
    <button class="quiet" onclick={clear}>{t('ui-clear')}</button>
  {/if}
</header>
{#if deeds.all.length === 0}
  <Empty icon="seal" title={t('ui-seal-empty')} text={t('ui-seal-empty-text')}>
    <AddButtons />
    <button onclick={() => attempt(call('pick_orders'))}>{t('ui-add-orders')}</button>
    {#if session.current?.practice_pin}<button onclick={() => call('add_samples')}>{t('ui-add-samples')}</button>{/if}
  </Empty>
{:else}
  <Options />
  <div class="split">
    <List
      label={t('year-deeds')}
      items={deeds.all}
      bind:selected={deeds.selected}
      {describe}
      onremove={(gone: Deed) => deeds.running ?? deeds.keep((deed) => deed !== gone)}
    />
    {#if deeds.selected}{#key deeds.selected}<Details deed={deeds.selected} />{/key}{/if}
  </div>
  <Footer />
{/if}
