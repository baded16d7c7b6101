// What the running work is waiting for.
import { call, listen } from '../backend';
import type { Answer, Notice, PinRequest, Proposal } from '../generated';
import { session } from './session.svelte';

export type Question =
  | { kind: 'confirm'; proposal: Proposal }
  | { kind: 'pin'; request: PinRequest }
  | { kind: 'waiting'; notice: Notice }
  | { kind: 'approval'; notice: Notice; url: string | null; until: number }
  | { kind: 'browser'; url: string; until: number; signer: string; deeds: number };

class State {
  open = $state.raw<Question>();
  /** The last thing that the work had to say. */
  notice = $state.raw<Notice>();
  /** Those since the last question, each code once. A login shows them, as it is the last step before the fee. */
  notices = $state.raw<Notice[]>([]);
  closeAsked = $state(false);
  cancelling = $state(false);

  answer(answer: Answer): void {
    [this.open, this.notices] = [undefined, []];
    void call('answer', { answer });
  }

  cancel(): void {
    [this.open, this.cancelling] = [undefined, true];
    void call('cancel');
  }

  /** Runs work that may ask questions, and leaves none open. */
  async during<T>(work: Promise<T>): Promise<T> {
    [this.notice, this.cancelling, session.toast] = [undefined, false, undefined];
    try {
      return await work;
    } finally {
      [this.open, this.cancelling] = [undefined, false];
    }
  }
}

export const question = new State();

listen((update) => {
  if (update.update === 'confirm') question.open = { kind: 'confirm', proposal: update.proposal };
  if (update.update === 'pin') question.open = { kind: 'pin', request: update.request };
  if (update.update === 'close-asked') question.closeAsked = true;
  if (update.update !== 'batch') return;
  const event = update.event;
  if (event.event === 'notice') {
    question.notice = event.notice;
    question.notices = [...question.notices.filter(({ code }) => code !== event.notice.code), event.notice];
  }
  if (event.event === 'waiting') question.open = { kind: 'waiting', notice: event.notice };
  if (event.event === 'browser')
    question.open = { ...event, kind: 'browser', until: Date.now() + event.seconds * 1000 };
  if (event.event === 'approval')
    question.open = { ...event, kind: 'approval', until: Date.now() + event.seconds * 1000 };
  if (event.event === 'resumed') question.open = undefined;
});
