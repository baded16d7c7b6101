// The settings in force, the view that is open, and errors that belong to no view.
import { asNotice, call, listen } from '../backend';
import type { SignerStatus, Notice, Session } from '../generated';
import { t, useLanguage } from '../text.svelte';

export type View = 'seal' | 'verify' | 'register' | 'fees' | 'ra' | 'settings' | 'diagnostics';

class State {
  current = $state.raw<Session>();
  view = $state<View>('seal');
  /** The first start has not been finished. */
  welcoming = $state(false);
  card = $state.raw<SignerStatus>();
  dragging = $state(false);
  toast = $state.raw<{ notice: Notice; good: boolean }>();

  settings = $derived(this.current?.settings ?? undefined);

  async launch(): Promise<void> {
    await this.adopt((await attempt(call('launch'))) ?? (await call('reload')));
    this.welcoming = this.settings?.notary.canton === null;
  }

  async adopt(next: Session | undefined): Promise<void> {
    if (!next) return;
    if (next.language !== this.current?.language) await useLanguage(next.language);
    this.current = next;
    this.card = await call('card_status').catch(() => undefined);
  }

  /** Rejects with a `Notice`. An empty value removes the setting. */
  async change(values: Record<string, string>): Promise<void> {
    const changes = Object.entries(values).map(([key, value]) => ({ key, value: value === '' ? null : value }));
    await this.adopt(await call('change_settings', { changes }));
  }

  /** The value of a setting such as `notary.canton`. */
  value(key: string): unknown {
    return key
      .split('.')
      .reduce<unknown>((holder, name) => (holder as Record<string, unknown> | undefined)?.[name], this.settings);
  }

  announce(message: string): void {
    this.toast = { notice: { code: 'done', message }, good: true };
  }
}

export const session = new State();

/** The result, or nothing once the error has been shown. Closing a dialog is no error. */
export async function attempt<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    const notice = asNotice(error);
    if (notice.code !== 'cancelled') session.toast = { notice, good: false };
    return undefined;
  }
}

/** Says where a file was written. */
export async function saved(work: Promise<string>): Promise<void> {
  const path = await attempt(work);
  if (path) session.announce(t('ui-saved', { path }));
}

export async function copy(text: string): Promise<void> {
  await attempt(navigator.clipboard.writeText(text).then(() => session.announce(t('ui-copied'))));
}

listen((update) => {
  if (update.update === 'card') session.card = update.status;
  if (update.update === 'dragging') session.dragging = update.over;
  if (update.update === 'noticed') session.toast = { notice: update.notice, good: false };
  if (update.update === 'added') {
    session.dragging = false;
    if (update.files.length === 0)
      session.toast = { notice: { code: 'no-inputs', message: t('no-inputs') }, good: false };
  }
});
