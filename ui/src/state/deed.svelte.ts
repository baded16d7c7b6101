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

  constructor(file: File, presigned: boolean) {
    this.file = $state.raw(file);
    this.wishes = $state.raw(file.wishes ?? { ...PLAIN, presigned });
  }

  get done(): boolean {
    const isSealed = this.check?.problems.some((problem) => problem.code === 'already-sealed') ?? false;
    return isSealed || ['sealed', 'signed', 'prepared', 'skipped'].includes(this.line?.status ?? '');
  }

  /** Whether the one button would work on it. */
  get pending(): boolean {
    return this.check?.ready === true && (this.line === undefined || this.line.status === 'failed');
  }

  /** Whether both are copies of one order. */
  isLike(other: Deed): boolean {
    const text = ({ wishes }: Deed): string => JSON.stringify({ ...wishes, number: null });
    return other.file.path === this.file.path && text(other) === text(this);
  }
}
