// The files in the Verify view, and their results.
import { call, listen } from '../backend';
import type { File, Notice, VerifyLine } from '../generated';
import { attempt, session } from './session.svelte';

export class Checked {
  line = $state.raw<VerifyLine>();

  constructor(readonly file: File) {}
}

class State {
  all = $state.raw<Checked[]>([]);
  selected = $state.raw<Checked>();
  offline = $state(false);
  notices = $state.raw<Notice[]>([]);

  add(files: File[]): void {
    const fresh = files.map((file) => new Checked(file));
    this.all = [...this.all.filter((known) => !files.some((file) => file.id === known.file.id)), ...fresh];
    this.selected = fresh[0] ?? this.selected;
    void this.verify(fresh);
  }

  async verify(items: Checked[]): Promise<void> {
    for (const item of items) item.line = undefined;
    this.notices =
      (await attempt(call('verify', { ids: items.map((item) => item.file.id), offline: this.offline }))) ?? [];
  }

  clear(): void {
    [this.all, this.selected] = [[], undefined];
  }
}

export const verification = new State();

listen((update) => {
  if (update.update === 'added' && session.view === 'verify') verification.add(update.files);
  if (update.update !== 'verified') return;
  const item = verification.all.find((item) => item.file.id === update.id);
  if (item) item.line = update.line;
});
