// One row of the list: a file, what is asked for it, and how far it has come.
import type { CheckLine, File, Line, Stage, Wishes } from '../generated';

const PLAIN: Wishes = {
  verbal: null,
  language: null,
  place: null,
  template: null,
  values: {},
  on_signed: false,
  number: null,
  first_number: null,
  visible: null,
  title: null,
  parties: [],
  presigned: false,
  drop_later_revisions: false,
  repair: false,
  convert: false,
  shrink: false,
  cover: false,
};

export class Deed {
  file: File;
  wishes: Wishes;
  /** Absent while it is being checked. */
  check = $state.raw<CheckLine>();
  /** The last check, also while a new one runs. */
  known = $state.raw<CheckLine>();
  stage = $state<Stage | 'queued'>();
  line = $state.raw<Line>();
  /** The number of its finished file. */
  output = $state<number>();
  /** Of the check that counts. It changes whenever what would be signed may have changed. */
  round = $state(0);
  /** The user has turned a way of mending off, so none is tried unasked. */
  staysAsItIs = false;
  /** The row that it was made from. Copies of one order have the same, are changed together, and use its notes. */
  origin: Deed = this;
  /** Whether the notary or her orders file has said which Verbal it gets, or that it gets none. */
  hasChosen = $state(false);
  /** Its own texts, by kind and language, and its values, by kind. They come back with that choice. */
  texts: Record<string, string | null> = {};
  values: Record<string, Wishes['values']> = {};

  constructor(file: File, presigned: boolean) {
    this.file = $state.raw(file);
    this.wishes = $state.raw(file.wishes ?? { ...PLAIN, presigned });
    this.hasChosen = file.wishes !== null;
  }

  get done(): boolean {
    const isSealed = this.check?.problems.some((problem) => problem.code === 'already-sealed') ?? false;
    return isSealed || ['sealed', 'signed', 'prepared', 'skipped'].includes(this.line?.status ?? '');
  }

  /** What had to be converted was not prepared as a deed, so it is not taken to have a Verbal. */
  get lacksChoice(): boolean {
    const isConverted = this.known?.problems.some(({ code }) => code === 'converted') ?? false;
    return isConverted && !this.hasChosen;
  }

  /** A text or a value that was written for one kind says nothing true of another. `usual` is the window's language. */
  switched(change: Pick<Partial<Wishes>, 'verbal' | 'language'>, usual: string): Partial<Wishes> {
    const [before, after] = [this.wishes, { ...this.wishes, ...change }];
    const key = ({ verbal, language }: Wishes): string => `${verbal} ${language ?? usual}`;
    const { texts, values } = this.origin;
    [texts[key(before)], values[`${before.verbal}`]] = [before.template, before.values];
    if ('verbal' in change) this.hasChosen = true;
    return { ...change, template: texts[key(after)] ?? null, values: values[`${after.verbal}`] ?? {} };
  }

  /** Whether both ask for the same. */
  isLike(other: Deed): boolean {
    const text = ({ wishes }: Deed): string => JSON.stringify({ ...wishes, number: null });
    return other.file.path === this.file.path && text(other) === text(this);
  }
}
