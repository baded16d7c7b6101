<!-- Registers a client with Swisscom. What is typed here lives only as long as this view is open. -->
<script lang="ts">
  import { asNotice, call } from '../backend';
  import type { Candidate, File, Notice, Registration } from '../generated';
  import Dialog from '../parts/Dialog.svelte';
  import Message from '../parts/Message.svelte';
  import { question } from '../state/question.svelte';
  import { attempt, copy } from '../state/session.svelte';
  import { LANGUAGES, t } from '../text.svelte';

  type Result = Notice & { tone: 'good' | 'warn' | 'bad' };

  const USUAL = [
    'given-name',
    'surname',
    'msisdn',
    'country',
    'date-of-birth',
    'place-of-birth',
    'identity-type',
    'serial-number',
    'id-expiry-date',
    'language',
    'pdf',
  ];
  const RARE = [
    'idp-alias',
    'user-id',
    'consent-serial-number',
    'terms-zertes',
    'terms-eidas',
    'import-reference',
    'initial-assurance-level',
    'claimed-identity',
    'additional-attributes',
    'idp-params',
  ];

  const LABELS: Record<string, string> = { language: 'setting-language', 'identity-type': 'ui-identity-type' };
  // A date of birth may have 00 for its day and month, which a date field refuses.
  const TYPES: Record<string, string> = { msisdn: 'tel', 'id-expiry-date': 'date' };

  let form = $state<Record<string, string>>({});
  let [eidas, busy] = $state([false, false]);
  let results = $state.raw<Result[]>([]);
  let proposal = $state.raw<{ people: Candidate[]; warnings: Notice[]; list: File | undefined }>();
  let shown = $state.raw<{ title: string; text: string }>();

  const numbered = (line: number, notice: Notice, list: File | undefined): Notice => ({
    ...notice,
    message: list ? `${t('ra-line', { number: line })}: ${notice.message}` : notice.message,
  });
  const label = (field: string): string => t(LABELS[field] ?? `option-${field}`);
  const choices = $derived<Record<string, [string, string][]>>({
    'identity-type': [
      ['PAS', t('ui-passport')],
      ['IDC', t('ui-identity-card')],
    ],
    language: Object.entries(LANGUAGES),
    'initial-assurance-level': [
      ['3', '3'],
      ['4', '4'],
    ],
  });

  async function run(work: () => Promise<Result[]>): Promise<void> {
    [results, busy] = [[], true];
    const refused = (error: unknown): Result[] =>
      asNotice(error).code === 'cancelled' ? [] : [{ ...asNotice(error), tone: 'bad' }];
    results = await question.during(work()).catch(refused);
    busy = false;
  }

  function answered(registration: Registration): Result[] {
    if (registration.code === 'ra-known' || registration.unclear)
      shown = { title: registration.message, text: JSON.stringify(registration.answer, null, 2) };
    return shown ? [] : [{ ...registration, tone: registration.registered ? 'good' : 'warn' }];
  }

  async function propose(list?: File): Promise<Result[]> {
    const [people, warnings] = await call('ra_candidates', { form, list: list?.id ?? null });
    if (people.some((person) => person.summary)) proposal = { people, warnings, list };
    return people.flatMap(({ line, problems }) =>
      problems.map((problem): Result => ({ ...numbered(line, problem, list), tone: 'bad' })),
    );
  }

  async function send(list: File | undefined): Promise<Result[]> {
    proposal = undefined;
    const [lines, stopped] = await call('ra_import', { form, list: list?.id ?? null });
    const each = lines.flatMap((line): Result[] => [
      { ...numbered(line.line, line, list), tone: line.status === 'imported' ? 'good' : 'bad' },
      ...line.warnings.map((warning): Result => ({ ...numbered(line.line, warning, list), tone: 'warn' })),
    ]);
    return stopped ? [...each, { ...stopped, tone: 'bad' }] : each;
  }

  async function show(title: string, text: Promise<string>): Promise<Result[]> {
    shown = { title, text: await text };
    return [];
  }
</script>

{#snippet fields(names: string[])}
  <div class="fields">
    {#each names as name (name)}
      <div class="row field">
        <label class="grow">
          {label(name)}
          {#if choices[name]}
            <select {name} onchange={(event) => (form[name] = event.currentTarget.value)}>
              <option value="">{t('ui-choose')}</option>
              {#each choices[name] as [value, text] (value)}<option {value}>{text}</option>{/each}
            </select>
          {:else}
            <input
              {name}
              type={TYPES[name] ?? 'text'}
              autocomplete="off"
              spellcheck="false"
              value={form[name] ?? ''}
              oninput={(event) => (form[name] = event.currentTarget.value)}
            />
          {/if}
        </label>
        {#if name === 'pdf' || name.startsWith('terms')}
          <button
            aria-label="{label(name)}: {t('ui-choose')}"
            onclick={async () =>
              (form[name] =
                (await attempt(call('pick_setting_file', { extensions: ['pdf', 'PDF'] }))) ?? form[name] ?? '')}
          >
            …
          </button>
        {/if}
      </div>
    {/each}
  </div>
{/snippet}

<header class="heading">
  <h1>{t('ui-ra-title')}</h1>
  <button class="quiet" disabled={busy} onclick={() => run(() => show(t('help-ra-info'), call('ra_info')))}>
    {t('help-ra-info')}
  </button>
  <button class="quiet" disabled={busy} onclick={() => run(() => show(t('ui-public-key'), call('ra_public_key')))}>
    {t('ui-public-key')}
  </button>
</header>
<div class="column stack">
  <fieldset class="card stack" disabled={busy} aria-label={t('ui-ra-title')}>
    <p class="muted">{t('ui-ra-text')}</p>
    {@render fields(USUAL)}
    <details>
      <summary>{t('ui-advanced')}</summary>
      <div class="stack">
        {@render fields(RARE)}
        <label class="inline">
          <input
            type="checkbox"
            onchange={(event) => (form['enforce-archive'] = event.currentTarget.checked ? 'true' : '')}
          />{t('option-enforce-archive')}
        </label>
        <label class="inline"><input type="checkbox" bind:checked={eidas} />{t('ui-ask-eidas')}</label>
      </div>
    </details>
    <div class="row">
      <button onclick={() => run(async () => answered(await call('ra_verify', { form, eidas })))}>
        {t('ui-ra-verify')}
      </button>
      <button onclick={() => run(async () => answered(await call('ra_lookup', { msisdn: form.msisdn ?? '' })))}>
        {t('ui-ra-lookup')}
      </button>
      <span class="grow"></span>
      <button onclick={() => run(async () => propose(await call('pick_people')))}>{t('ui-ra-list')}</button>
      <button class="primary" onclick={() => run(propose)}>{t('ui-ra-register')}</button>
    </div>
  </fieldset>
  <div class="stack" role="status">
    {#if busy && question.notice}<Message notice={question.notice} tone="info">
        <button onclick={() => question.cancel()}>{t('ui-cancel')}</button>
      </Message>{/if}
    {#each results as result, at (at)}<Message notice={result} tone={result.tone} />{/each}
  </div>
</div>

{#if proposal}
  {@const { list, warnings } = proposal}
  {@const people = proposal.people.filter((person) => person.summary)}
  <Dialog
    wide
    title={t('ui-ra-register')}
    action={t('ui-send')}
    onsubmit={() => ((from) => run(() => send(from)))(list)}
    onclose={() => (proposal = undefined)}
  >
    <p>{t('ra-propose', { count: people.length })}</p>
    <ul>
      {#each people as person (person.line)}<li><strong>{person.summary}</strong></li>{/each}
    </ul>
    {#each warnings as notice, at (at)}<Message {notice} />{/each}
  </Dialog>
{/if}
{#if shown}
  {@const { title, text } = shown}
  <Dialog
    wide
    {title}
    action={t('ui-copy')}
    dismiss={t('ui-close')}
    onsubmit={() => copy(text).then(() => (shown = undefined))}
    onclose={() => (shown = undefined)}
  >
    <pre>{text}</pre>
  </Dialog>
{/if}

<style>
  .field {
    align-items: flex-end;
    flex-wrap: nowrap;
  }
</style>
