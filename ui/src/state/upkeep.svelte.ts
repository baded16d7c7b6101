// What the register needs while nobody looks at it: fresh evidence, and an eye on uncertain fees.
import { asNotice, call } from '../backend';
import type { FeeView, Notice } from '../generated';

class State {
  fees = $state.raw<FeeView[]>([]);
  /** Why the evidence could not be renewed, though it is due. */
  failure = $state.raw<Notice>();

  openFees = $derived(this.fees.filter((fee) => fee.charged === null).length);

  async run(): Promise<void> {
    this.fees = await call('fees').catch(() => []);
    this.failure = await call('keep_up').then(() => undefined, asNotice);
  }
}

export const upkeep = new State();
