<!-- One deed: what stands in its way and what mends that, and the bytes that will be signed. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../../backend';
  import type { Area, Notice, PreviewView } from '../../generated';
  import Icon from '../../parts/Icon.svelte';
  import Message from '../../parts/Message.svelte';
  import Preview from '../../parts/Preview.svelte';
  import { deeds, type Deed } from '../../state/deeds.svelte';
  import { attempt, session } from '../../state/session.svelte';
  import { t, told } from '../../text.svelte';

  type Finding = Notice & { tone: 'good' | 'warn' | 'bad' | 'info' };
  type Remedy = { label: string; apply: () => void };

  const { deed }: { deed: Deed } = $props();
  let shown = $state.raw<[number, PreviewView] | 'unreadable'>();
  let page = $state(0);

  const all = $derived.by((): Finding[] => {
    const { line, check } = deed;
    if (!line)
      return (
        check?.problems.map((problem) => ({
          ...problem,
          tone: deed.done ? 'good' : problem.warning ? 'warn' : 'bad',
        })) ?? []
      );
    const message = line.message ?? t('ui-stored-as', { path: line.output ?? '' });
    const tone = deed.done ? 'good' : line.status === 'uncertain' ? 'warn' : 'bad';
    return [
      { code: line.code ?? line.status, message, tone },
      ...line.warnings.map((warning): Finding => ({ ...warning, tone: 'info' })),
    ];
  });
  const brokenRules = $derived(all.flatMap((finding) => finding.detail ?? []));
  // A refusal has its one sentence already.
  const findings = $derived(deed.line?.message ? all.filter(({ clause }) => clause === undefined) : told(all));
  /** What an orders file says of this deed. */
  const listed = $derived.by(() => {
    const { order } = deed.file;
    if (!order) return '';
    const verbal = order.verbal ? t(`verbal-${order.verbal}`) : order.states_verbal && t('ui-no-verbal');
    const number = order.number && `${t('column-number')} ${order.number}`;
    return [verbal, number, order.place, order.title, ...order.parties].filter(Boolean).join(' · ');
  });
  const sealedId = $derived(deed.done ? deed.output : undefined);
  // Each remedy is offered once, with the first finding that it mends.
  const remedies = $derived(
    findings
      .map(remedy)
      .map((one, at, offers) => (offers.findIndex((other) => other?.label === one?.label) === at ? one : undefined)),
  );

  function remedy({ code, tone, message }: Finding): Remedy | undefined {
    const { verbal, presigned, convert, shrink } = deeds.shaping;
    const offer = (key: string, apply: () => void): Remedy => ({ label: t(key), apply });
    const blank = { kind: 'paper-copy', language: null, place: null, first_number: null, on_signed: false } as const;
    // A picture, an office document or a protected file names the option only if that would help.
    const isConvertible = /^(not-pdfa|pdfa-)/.test(code) || message.includes('--convert');
    if (isConvertible && tone === 'bad' && !convert && !presigned)
      return offer('ui-convert', () => deeds.shape({ convert: true }));
    if (code === 'deed-large' && !shrink && !presigned && !deed.line)
      return offer('ui-shrink', () => deeds.shape({ shrink: true }));
    if (/^(page-not-a4|verbal-not-blank)$/.test(code) && !presigned && !deed.line && !deed.file.order?.states_verbal)
      return offer('ui-add-verbal', () => deeds.shape({ verbal: blank }));
    if (/^(verbal-not-blank|stamp-covers-ink|place-unseen)$/.test(code) && tone === 'bad')
      return offer('ui-cover', () => deeds.shape({ cover: true }));
    if (code === 'pdf-broken-xref') return offer('ui-repair', () => deeds.shape({ repair: true }));
    if (code === 'later-validation-data')
      return offer('ui-drop-revisions', () => deeds.shape({ drop_later_revisions: true }));
    if (code === 'not-signed' && presigned) return offer('ui-sign-with-card', () => deeds.shape({ presigned: false }));
    if (code === 'verbal-on-signed' && verbal)
      return offer('ui-add-anyway', () => deeds.shape({ verbal: { ...verbal, on_signed: true } }));
    if (code === 'earlier-output-missing') return offer('ui-pay-again', () => deeds.run([deed], { again: true }));
    if (code === 'signature-kept') return offer('ui-sign-anew', () => deeds.run([deed], { again: true }));
    if (code === 'answer-waiting')
      return offer('ui-pay-again', () => deeds.run([deed], { again: true, retry_uncertain: true }));
    if (/^(sealed-otherwise|namesake-sealed|deed-unclaimed)$/.test(code))
      return offer('ui-seal-anew', () => deeds.run([deed], { again: true }));
    return deed.line?.status === 'uncertain' && tone === 'warn'
      ? offer('ui-pay-again', () => deeds.run([deed], { retry_uncertain: true }))
      : undefined;
  }

  function load(): Promise<[number, PreviewView]> {
    if (sealedId !== undefined) return call('preview_revision', { id: sealedId, length: null });
    const numbered = deeds.pending.filter((other) => other.getsPage(deeds.shaping) && !other.file.order?.number);
    const position = Math.max(0, numbered.indexOf(deed));
    return call('preview', { id: deed.file.id, task: deeds.task, shaping: deeds.shaping, position });
  }

  async function move({ left, top }: Area): Promise<void> {
    await attempt(session.change({ 'signature.left_mm': String(left), 'signature.top_mm': String(top) }));
    deeds.recheck();
  }

  // The Verbal page's number depends on the deeds before this one, so it is right only once they are checked.
  const version = $derived([deeds.round, sealedId, deed.getsPage(deeds.shaping) && deeds.checking].join());
  $effect(() => {
    let isCurrent = version !== '';
    untrack(load).then(
      (preview) => {
        if (!isCurrent) return;
        shown = preview;
        if (sealedId !== undefined) page = preview[1].pages.length - 1;
        else if (deed.check?.sha256 && deed.check.sha256 !== preview[1].sha256) void deeds.check([deed]);
      },
      () => isCurrent && (shown = 'unreadable'),
    );
    return () => (isCurrent = false);
  });
</script>

<section class="details stack" aria-label={t('ui-details')}>
  <div class="row title">
    <h2 class="grow clip" title={deed.file.path}><bdi>{deed.file.name}</bdi></h2>
    <button
      class="quiet"
      aria-label={t('ui-remove')}
      title={t('ui-remove')}
      disabled={!!deeds.running}
      onclick={() => deeds.keep((other) => other !== deed)}
    >
      <Icon name="close" />
    </button>
  </div>
  {#if listed}<p class="muted">{listed}</p>{/if}
  {#each findings as finding, at (at)}
    {@const offer = remedies[at]}
    <Message notice={finding} tone={finding.tone}>
      {#if offer}<button disabled={!!deeds.running} onclick={offer.apply}>{offer.label}</button>{/if}
    </Message>
  {/each}
  {#if brokenRules.length}
    <details class="muted">
      <summary>{t('broken-rules')}</summary>
      {#each brokenRules as rule, at (at)}<p>{rule}</p>{/each}
    </details>
  {/if}
  {#if shown === 'unreadable'}
    <p class="muted">{t('ui-no-preview')}</p>
  {:else if shown}
    <Preview preview={shown[0]} view={shown[1]} sealing={deeds.task === 'seal'} onmove={move} bind:page />
  {/if}
</section>

<style>
  .details {
    gap: 0.5rem;
    padding-top: 0.6rem;
  }
  .title {
    flex-wrap: nowrap;
  }
</style>
