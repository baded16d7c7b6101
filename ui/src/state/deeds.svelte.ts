// The deeds to seal: their checks, the options, and the batch's progress.
import { call, listen } from '../backend';
import type { CheckLine, Event, File, Line, Notice, Shaping, Stage, Summary, Task } from '../generated';
import { question } from './question.svelte';
import { attempt, session } from './session.svelte';

/** Checked at a time, so that changed options do not wait for a long list. */
const CHUNK = 100;

export class Deed {
  check = $state.raw<CheckLine>();
  stage = $state<Stage | 'queued'>();
  line = $state.raw<Line>();
  /** The number of its finished file. */
  output = $state<number>();

  /** Replaced when an orders file names it anew. */
  file: File;

  constructor(file: File) {
    this.file = $state.raw(file);
  }

  /** Whether it gets a Verbal page, given the choice for the whole list. */
  getsPage(shaping: Shaping): boolean {
    return (this.file.order?.states_verbal ? this.file.order.verbal : shaping.verbal) !== null;
  }

  get done(): boolean {
    const isSealed = this.check?.problems.some((problem) => problem.code === 'already-sealed') ?? false;
    return isSealed || ['sealed', 'signed', 'prepared', 'skipped'].includes(this.line?.status ?? '');
  }

  /** Whether the one button would work on it. */
  get pending(): boolean {
    return this.check?.ready === true && (this.line === undefined || this.line.status === 'failed');
  }
}

function plainShaping(): Shaping {
  const presigned = session.settings?.upreg.auth === 'webauthn' && !session.card?.holder && !session.card?.service;
  const off = {
    drop_later_revisions: false,
    repair: false,
    convert: false,
    shrink: false,
    visible: false,
    cover: false,
  };
  return { presigned, verbal: null, ...off };
}

class State {
  all = $state.raw<Deed[]>([]);
  selected = $state.raw<Deed>();
  task = $state<Task>('seal');
  shaping = $state(plainShaping());
  title = $state('');
  parties = $state('');
  out = $state<string | null>(null);
  notices = $state.raw<Notice[]>([]);
  /** Changes whenever what would be signed may have changed. */
  round = $state(0);
  running = $state.raw<Deed[]>();
  summary = $state.raw<Summary>();
  resumed = $state(false);

  pending = $derived(this.all.filter((deed) => deed.pending));
  checking = $derived(this.all.some((deed) => !deed.check && !deed.line));

  #byId: Record<number, Deed> = {};
  #batch: Deed[] = [];

  add(files: File[]): void {
    for (const file of files) {
      const known = this.#byId[file.id];
      if (known) known.file = file;
    }
    const fresh = files.filter((file) => !this.#byId[file.id]).map((file) => (this.#byId[file.id] = new Deed(file)));
    this.all = [...this.all, ...fresh];
    this.selected ??= fresh[0];
    if (!this.running) this.summary = undefined;
    void this.check(files.flatMap((file) => this.#byId[file.id] ?? []));
  }

  keep(wanted: (deed: Deed) => boolean): void {
    const at = this.all.findIndex((deed) => deed === this.selected);
    this.all = this.all.filter(wanted);
    this.#byId = Object.fromEntries(this.all.map((deed) => [deed.file.id, deed]));
    if (this.selected && !wanted(this.selected)) this.selected = this.all[Math.min(at, this.all.length - 1)];
    if (this.all.length === 0) [this.summary, this.resumed, this.notices] = [undefined, false, []];
  }

  /** Starts afresh in another home or profile, with the batch that was left unfinished there. */
  async restore(): Promise<void> {
    [this.task, this.shaping] = ['seal', plainShaping()];
    const left = await call('resume').catch(() => null);
    if (left) [this.shaping, this.out, this.resumed] = [left.shaping, left.out, true];
    if (left) this.add(left.files);
    else if (session.current?.practice_pin && this.all.length === 0) await call('add_samples');
    this.recheck();
  }

  async reset(): Promise<void> {
    this.keep(() => false);
    this.out = await call('pick_out', { beside: true });
    await this.restore();
  }

  shape(change: Partial<Shaping>): void {
    this.shaping = { ...this.shaping, ...change };
    this.recheck();
  }

  /** What was only prepared or signed is still to do for another task. */
  choose(task: Task): void {
    for (const deed of this.all)
      if (deed.line?.status !== 'uncertain') [deed.line, deed.output] = [undefined, undefined];
    [this.task, this.summary] = [task, undefined];
    this.shape({ presigned: false });
  }

  recheck(): void {
    this.round += 1;
    void this.check(this.all.filter((deed) => !deed.line || !deed.done));
  }

  async check(deeds: Deed[]): Promise<void> {
    const { round, task, shaping } = this;
    const idle = deeds.filter((deed) => !deed.stage);
    for (const deed of idle)
      [deed.check, deed.line] = [undefined, deed.line?.status === 'uncertain' ? deed.line : undefined];
    for (let start = 0; start < idle.length && round === this.round; start += CHUNK) {
      const chunk = idle.slice(start, start + CHUNK);
      try {
        this.notices = await call('check', { ids: chunk.map((deed) => deed.file.id), task, shaping, round });
      } catch (error) {
        const problems = [{ ...(error as Notice), warning: false }];
        for (const deed of chunk)
          deed.check = { input: '', ready: false, pdfa: null, problems, pages: null, sha256: null, signer: null };
      }
    }
  }

  async run(deeds: Deed[], paying: { retry_uncertain?: boolean; again?: boolean } = {}): Promise<void> {
    [this.running, this.#batch, this.summary, this.resumed] = [deeds, deeds, undefined, false];
    for (const deed of deeds) [deed.stage, deed.line] = ['queued', undefined];
    const batch = {
      task: this.task,
      files: deeds.map((deed): [number, string | null] => [deed.file.id, deed.check?.sha256 ?? null]),
      shaping: this.shaping,
      description: { title: this.title, parties: this.parties.split(';') },
      retry_uncertain: paying.retry_uncertain ?? false,
      again: paying.again ?? false,
    };
    const summary = await attempt(question.during(call('run', { batch })));
    for (const deed of deeds) deed.stage = undefined;
    // Backing out before anything was done leaves the list as it was.
    const backedOut = summary?.done === 0 && summary.uncertain === 0 && summary.stopped?.code === 'cancelled';
    [this.running, this.summary] = [undefined, backedOut ? undefined : summary];
  }

  checked(round: number, id: number, line: CheckLine): void {
    const deed = this.#byId[id];
    if (deed && round === this.round) deed.check = line;
  }

  stored(index: number, id: number): void {
    const deed = this.#batch[index];
    if (deed) deed.output = id;
  }

  progressed(event: Event): void {
    const deed = 'index' in event ? this.#batch[event.index] : undefined;
    if (deed && event.event === 'stage' && this.running) deed.stage = event.stage;
    if (deed && event.event === 'finished')
      [deed.stage, deed.line] = [undefined, event.line.code === 'cancelled' ? undefined : event.line];
  }
}

export const deeds = new State();

listen((update) => {
  if (update.update === 'checked') deeds.checked(update.round, update.id, update.line);
  if (update.update === 'stored') deeds.stored(update.index, update.id);
  if (update.update === 'batch') deeds.progressed(update.event);
  if (update.update === 'added' && session.view !== 'verify') {
    session.view = 'seal';
    deeds.add(update.files);
  }
});
