// The list of deeds: the selection, the checks, and the batch's progress.
import { asNotice, call, listen } from '../backend';
import type { CheckLine, Event, File, Notice, Row, Summary, Task, Wishes } from '../generated';
import { Deed } from './deed.svelte';
import { question } from './question.svelte';
import { attempt, session } from './session.svelte';
import { upkeep } from './upkeep.svelte';

/** Checked at a time, so that a change does not wait for a long list. */
const CHUNK = 100;
/** In milliseconds. Typing is not checked letter by letter. */
const PAUSE = 200;
/** They are for the register, and change no byte of the deed. */
const DESCRIPTION = ['title', 'parties'];

class State {
  all = $state.raw<Deed[]>([]);
  /** The one that is shown. It is among the chosen. */
  selected = $state.raw<Deed>();
  chosen = $state.raw<Deed[]>([]);
  task = $state<Task>('seal');
  firstNumber = $state<number | null>(null);
  out = $state<string | null>(null);
  /** The files of a folder that were not added with it. */
  leftOut = $state.raw<File[]>([]);
  running = $state.raw<Deed[]>();
  summary = $state.raw<Summary>();
  resumed = $state(false);
  reading = $state<'alone' | 'compared'>();

  pending = $derived(this.all.filter((deed) => this.isPending(deed)));
  checking = $derived(this.all.some((deed) => !deed.check && (!deed.line || deed.line.status === 'uncertain')));
  canStart = $derived(!this.running && !this.checking && this.pending.length > 0);

  #byId: Record<number, Deed> = {};
  #batch: Deed[] = [];
  #waiting: Deed[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #rounds = 0;

  add(files: File[], after?: Deed): void {
    const { settings, card } = session;
    const presigned = settings?.upreg.auth === 'webauthn' && !card?.holder && !card?.service;
    const fresh = files.filter((file) => !this.#byId[file.id]).map((file) => new Deed(file, presigned));
    for (const file of files) {
      const known = this.#byId[file.id];
      if (known && !known.stage)
        [known.file, known.wishes, known.hasChosen] = [
          file,
          file.wishes ?? known.wishes,
          known.hasChosen || !!file.wishes,
        ];
    }
    for (const deed of fresh) this.#byId[deed.file.id] = deed;
    this.#findCopies(
      files.flatMap((file) => (file.wishes && this.#byId[file.id]) || []),
      after,
    );
    const at = after ? this.all.indexOf(after) + 1 : this.all.length;
    this.all = [...this.all.slice(0, at), ...fresh, ...this.all.slice(at)];
    this.leftOut = this.leftOut.filter((file) => !this.#byId[file.id]);
    if (!this.selected) this.select(fresh[0]);
    if (!this.running) this.summary = undefined;
    void this.check(files.flatMap((file) => this.#byId[file.id] ?? []));
  }

  offer(files: File[]): void {
    const isNew = ({ id }: File): boolean => !this.#byId[id] && !this.leftOut.some((other) => other.id === id);
    this.leftOut = [...this.leftOut, ...files.filter(isNew)];
  }

  /** A file that is only signed needs no Verbal. */
  awaitsChoice(deed: Deed): boolean {
    return deed.lacksChoice && this.task !== 'sign';
  }

  /** Whether the one button would work on it. */
  isPending(deed: Deed): boolean {
    return deed.check?.ready === true && !this.awaitsChoice(deed) && (!deed.line || deed.line.status === 'failed');
  }

  select(deed: Deed | undefined): void {
    [this.selected, this.chosen] = [deed, deed ? [deed] : []];
  }

  keep(wanted: (deed: Deed) => boolean): void {
    const at = this.all.findIndex((deed) => deed === this.selected);
    this.all = this.all.filter(wanted);
    this.#byId = Object.fromEntries(this.all.map((deed) => [deed.file.id, deed]));
    this.chosen = this.chosen.filter((deed) => this.#byId[deed.file.id]);
    if (this.selected && !this.#byId[this.selected.file.id]) this.select(this.all[Math.min(at, this.all.length - 1)]);
    if (this.all.length === 0)
      [this.summary, this.resumed, this.leftOut, this.firstNumber] = [undefined, false, [], null];
  }

  /** Ends the batch: the next receipt begins empty. */
  finish(keeps: (deed: Deed) => boolean): void {
    this.keep(keeps);
    this.summary = undefined;
    void call('forget_results');
  }

  removeChosen(): void {
    const gone = Object.fromEntries(this.chosen.map((deed) => [deed.file.id, true]));
    if (!this.running) this.keep((deed) => !gone[deed.file.id]);
  }

  /** Starts afresh in another home or profile, with the batch that was left unfinished there. */
  async restore(): Promise<void> {
    const left = await call('resume').catch(() => null);
    this.task = left?.task ?? 'seal';
    if (left) [this.out, this.resumed] = [left.out, true];
    if (left) this.firstNumber = left.files[0]?.wishes?.first_number ?? null;
    this.recheck();
    if (left) this.add(left.files);
    else if (session.current?.practice_pin && this.all.length === 0) await call('add_samples');
    void upkeep.run();
  }

  async reset(): Promise<void> {
    this.finish(() => false);
    this.out = await call('pick_out', { beside: true });
    await this.restore();
  }

  /** The order that a row stands for, or would with `change`. */
  row(deed: Deed, change: Partial<Wishes> = {}): Row {
    const presigned = deed.wishes.presigned && this.task === 'seal';
    const wishes = { ...deed.wishes, ...change, presigned, first_number: this.firstNumber };
    return { id: deed.file.id, wishes, shown: deed.check?.sha256 ?? null };
  }

  /** How many deeds before it take the next free number. */
  position(deed: Deed): number {
    const before = this.all.slice(0, this.all.indexOf(deed));
    return before.filter((other) => this.isPending(other) && other.wishes.verbal && !other.wishes.number).length;
  }

  /** This one and its further copies, in the list's order. */
  copiesOf(deed: Deed): Deed[] {
    return this.all.filter((other) => other.origin === deed.origin);
  }

  /** Changes these deeds and their copies, as far as they are not finished. */
  edit(edited: Deed[], change: (deed: Deed) => Partial<Wishes>, withCopies = true): void {
    const origins = Object.fromEntries(edited.map(({ origin }) => [origin.file.id, origin]));
    const meant = withCopies ? this.all.filter(({ origin }) => origins[origin.file.id] === origin) : edited;
    for (const deed of meant.filter((deed) => !deed.done && !deed.stage)) {
      const changed = change(deed);
      deed.wishes = { ...deed.wishes, ...changed };
      if (changed.convert === false || changed.repair === false) deed.origin.staysAsItIs = true;
      if (Object.keys(changed).some((key) => !DESCRIPTION.includes(key))) this.#checkSoon(deed);
    }
    if (this.summary && this.checking) this.summary = undefined;
  }

  async setCopies(deed: Deed, count: number): Promise<void> {
    const copies = this.copiesOf(deed);
    const surplus = copies.filter((copy) => copy !== deed && !copy.done).reverse();
    const gone = surplus.slice(0, Math.max(0, copies.length - count));
    if (gone.length > 0) this.keep((other) => !gone.includes(other));
    const taken = this.all.filter((other) => other.file.path === deed.file.path).map((other) => other.file.serial);
    const files: File[] = [];
    for (let serial = 1; copies.length + files.length < count; serial += 1) {
      if (taken.includes(serial)) continue;
      const file = await call('add_copy', { id: deed.file.id, serial });
      files.push({ ...file, wishes: { ...deed.wishes, number: null } });
    }
    if (files.length > 0) this.add(files, copies.at(-1));
  }

  /** What was only prepared or signed is still to do for another task. */
  choose(task: Task): void {
    const isSealed = (deed: Deed): boolean => deed.line?.status === 'sealed' || (deed.done && this.task === 'seal');
    for (const deed of this.all) if (deed.line?.status !== 'uncertain' && !isSealed(deed)) deed.line = undefined;
    [this.task, this.summary] = [task, undefined];
    this.recheck();
  }

  /** Once a fee is settled, the journal decides anew whether its deed is held up. */
  reconsider(): void {
    const held = this.all.filter((deed) => deed.line?.status === 'uncertain');
    for (const deed of held) [deed.line, this.summary] = [undefined, undefined];
  }

  recheck(): void {
    void this.check(this.all.filter((deed) => !deed.line || !deed.done));
  }

  async check(deeds: Deed[]): Promise<void> {
    const round = (this.#rounds += 1);
    const idle = deeds.filter((deed) => !deed.stage);
    for (const deed of idle) this.#forgetCheck(deed, round);
    for (let start = 0; start < idle.length; start += CHUNK) {
      const isCurrent = (deed: Deed): boolean => deed.round === round && this.#byId[deed.file.id] === deed;
      const rows = idle
        .slice(start, start + CHUNK)
        .filter(isCurrent)
        .map((deed) => this.row(deed));
      if (rows.length === 0) continue;
      const unusable = await call('check', { rows, task: this.task, round }).catch((error: unknown) =>
        rows.map(({ id }): [number, Notice] => [id, asNotice(error)]),
      );
      for (const [id, notice] of unusable) this.checked(round, id, refusal(notice));
    }
  }

  async run(deeds: Deed[], paying: { retry_uncertain?: boolean; again?: boolean } = {}): Promise<void> {
    const before = deeds.map((deed) => deed.line);
    [this.running, this.#batch, this.summary, this.resumed] = [deeds, deeds, undefined, false];
    for (const deed of deeds) [deed.stage, deed.line] = ['queued', undefined];
    const rows = deeds.map((deed) => this.row(deed));
    const batch = { task: this.task, rows, retry_uncertain: false, again: false, ...paying };
    const summary = await attempt(question.during(call('run', { batch })));
    // Backing out before anything was done leaves the list as it was.
    const backedOut = summary?.done === 0 && summary.uncertain === 0 && summary.stopped?.code === 'cancelled';
    deeds.forEach((deed, index) => ([deed.stage, deed.line] = [undefined, deed.line ?? before[index]]));
    [this.running, this.summary] = [undefined, backedOut ? undefined : summary];
    void upkeep.run();
  }

  /** What can be mended with proof is mended unasked, and checked again. */
  checked(round: number, id: number, line: CheckLine): void {
    const deed = this.#byId[id];
    if (deed?.round !== round) return;
    if (line.mend && !deed.wishes[line.mend] && !deed.origin.staysAsItIs) {
      deed.wishes = { ...deed.wishes, [line.mend]: true };
      this.#checkSoon(deed);
    } else [deed.check, deed.known] = [line, line];
  }

  stored(index: number, id: number): void {
    const deed = this.#batch[index];
    if (deed) deed.output = id;
  }

  progressed(event: Event): void {
    const deed = 'index' in event ? this.#batch[event.index] : undefined;
    if (deed && event.event === 'stage' && this.running) deed.stage = event.stage;
    if (deed && event.event === 'finished') deed.stage = undefined;
    if (deed && event.event === 'finished' && event.line.code !== 'cancelled') deed.line = event.line;
  }

  /** Rows that come together, and ask the same of one file, are copies of one order. */
  #findCopies(listed: Deed[], of: Deed | undefined): void {
    let previous = of;
    for (const deed of listed) {
      deed.origin = previous && (of || previous.isLike(deed)) ? previous.origin : deed;
      previous = deed;
    }
  }

  #forgetCheck(deed: Deed, round: number): void {
    [deed.round, deed.check, deed.output] = [round, undefined, undefined];
    if (deed.line?.status !== 'uncertain') deed.line = undefined;
  }

  #checkSoon(deed: Deed): void {
    if (deed.round !== 0) this.#waiting.push(deed);
    this.#forgetCheck(deed, 0);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.check(this.#waiting.splice(0)), PAUSE);
  }
}

function refusal(notice: Notice): CheckLine {
  const unknown = { pdfa: null, pages: null, sha256: null, signer: null, mend: null, suggested_verbal: null };
  return { input: '', ready: false, problems: [{ ...notice, warning: false }], ...unknown };
}

export const deeds = new State();

listen((update) => {
  if (update.update === 'checked') deeds.checked(update.round, update.id, update.line);
  if (update.update === 'stored') deeds.stored(update.index, update.id);
  if (update.update === 'batch') deeds.progressed(update.event);
  if (session.view === 'verify') return;
  if (update.update === 'added') deeds.add(update.files);
  if (update.update === 'left-out') deeds.offer(update.files);
  if (update.update === 'added' || update.update === 'left-out') [session.view, session.dragging] = ['seal', false];
});
