<script lang="ts">
  import { call } from '../backend';
  import type { PreviewView, VerifyLine } from '../generated';
  import AddButtons from '../parts/AddButtons.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import Empty from '../parts/Empty.svelte';
  import Facts from '../parts/Facts.svelte';
  import Icon from '../parts/Icon.svelte';
  import List from '../parts/List.svelte';
  import Message from '../parts/Message.svelte';
  import Preview from '../parts/Preview.svelte';
  import TrustButton from '../parts/TrustButton.svelte';
  import { attempt, saved, session } from '../state/session.svelte';
  import { verification, type Checked } from '../state/verification.svelte';
  import { plain, t } from '../text.svelte';

  const TONES = { valid: 'good', indeterminate: 'warn', invalid: 'bad' } as const;
  /** A remark is to be read, although the verdict is `valid`. */
  const toneOf = ({ verdict, remarks }: VerifyLine) => (remarks.length > 0 ? 'warn' : TONES[verdict]);
  let shown = $state.raw<{ title: string; preview: [number, PreviewView] }>();
  const again = (): Promise<void> => verification.verify(verification.all);

  async function show(id: number, title: string, length: number | null): Promise<void> {
    const preview = await attempt(call('preview_revision', { id, length }));
    shown = preview && { title, preview };
  }

  async function enter(id: number): Promise<void> {
    const entry = await attempt(call('add_entry', { id, succession: null }));
    if (entry) session.announce(t('logged-enter', { name: entry.name }));
  }
</script>

<header class="heading">
  <h1>{t('view-verify')}</h1>
  <label class="inline">
    <input type="checkbox" bind:checked={verification.offline} onchange={again} />{t('ui-offline')}
  </label>
  {#if verification.all.length > 0}
    <AddButtons />
    <button class="quiet" onclick={() => verification.clear()}>{t('ui-clear')}</button>
  {/if}
</header>
{#if verification.all.length === 0}
  <Empty icon="verify" title={t('ui-verify-empty')} text={t('ui-verify-empty-text')}><AddButtons /></Empty>
{:else}
  <div class="split">
    <List
      label={t('view-verify')}
      items={verification.all}
      bind:selected={verification.selected}
      describe={({ file, line }: Checked) => ({
        icon: line ? toneOf(line) : 'busy',
        title: file.name,
        text: line ? plain(line) : t('ui-checking'),
      })}
    />
    <section class="details stack" aria-label={t('ui-details')}>
      {#if verification.selected?.line}
        {@const { file, line } = verification.selected}
        <div class="verdict"><Message notice={line} tone={toneOf(line)} /></div>
        {#each verification.notices as notice (notice.code)}
          <Message {notice}>
            {#if notice.code === 'trusted-list-unconfirmed'}<TrustButton onconfirmed={again} />{/if}
          </Message>
        {/each}
        <div class="row">
          <button onclick={() => show(file.id, file.name, null)}>{t('ui-show-document')}</button>
          <button onclick={() => saved(call('save_report', { id: file.id, offline: verification.offline }))}>
            {t('ui-save-report')}
          </button>
          {#if line.deed}<button onclick={() => enter(file.id)}>{t('ui-enter')}</button>{/if}
        </div>
        {#if line.rules.length > 0}
          <h2>{t('report-rules')}</h2>
          <ul>
            {#each line.rules as rule (rule.rule)}
              <li class="finding">
                <span role="img" aria-label={t(`verdict-${rule.verdict}`)}><Icon name={TONES[rule.verdict]} /></span>
                <div>
                  {rule.title}{#each rule.problems as problem, at (at)}<p class="muted">{plain(problem)}</p>{/each}
                </div>
              </li>
            {/each}
          </ul>
        {/if}
        {#if line.confirmation && line.verdict !== 'invalid'}
          <h2>{t('report-confirmation')}</h2>
          <div>
            {#each line.confirmation.functions as text, at (at)}<p>{text}</p>{/each}
            <p class="muted">{t('confirmed-transaction', { id: line.confirmation.transaction })}</p>
          </div>
        {/if}
        {#each line.signatures as signature, at (at)}
          {@const title = `${t(`kind-${signature.kind}`)}: ${signature.signer ?? signature.field}`}
          <details class="card">
            <summary>{title} ({t(`verdict-${signature.verdict}`)})</summary>
            <div class="stack">
              <Facts pairs={signature.details} />
              {#each signature.problems as notice, at (at)}<Message {notice} />{/each}
              <div>
                <button onclick={() => show(file.id, title, signature.signed_bytes)}>{t('ui-show-as-signed')}</button>
              </div>
            </div>
          </details>
        {/each}
      {/if}
    </section>
  </div>
{/if}

{#if shown}
  <Dialog full title={shown.title} onclose={() => (shown = undefined)}>
    <Preview focused preview={shown.preview[0]} view={shown.preview[1]} />
  </Dialog>
{/if}

<style>
  h2 {
    margin-top: 0.6rem;
  }
  .verdict {
    font-size: 1.1rem;
    font-weight: 600;
  }
  .finding {
    display: flex;
    gap: 0.6rem;
    padding: 0.15rem 0;
  }
  .finding span {
    display: flex;
    padding-top: 1px;
  }
  details.card {
    padding: 0.7rem 1rem;
  }
  summary {
    color: inherit;
  }
</style>
