// The one way to the Rust side.
import { Channel, invoke } from '@tauri-apps/api/core';
import type { Calls, Notice, Update } from './generated';

type Arguments<Name extends keyof Calls> = object extends Calls[Name]['arguments'] ? [] : [Calls[Name]['arguments']];
type Listener = (update: Update) => void;

const listeners = new Set<Listener>();

/** Rejects with a `Notice`. */
export function call<Name extends keyof Calls>(
  name: Name,
  ...[values]: Arguments<Name>
): Promise<Calls[Name]['result']> {
  return invoke('call', { request: { call: name, ...values } });
}

/** Returns the function that stops listening. */
export function listen(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function connect(): Promise<void> {
  const channel = new Channel<Update[]>((updates) =>
    updates.forEach((update) => listeners.forEach((listener) => listener(update))),
  );
  return invoke('subscribe', { channel });
}

export async function drawPage(
  preview: number,
  index: number,
  width: number,
): Promise<{ image: Blob; complete: boolean }> {
  const bytes = new Uint8Array(await invoke<ArrayBuffer>('page', { preview, index, width }));
  return { image: new Blob([bytes.subarray(1)], { type: 'image/png' }), complete: bytes[0] === 1 };
}

export function asNotice(error: unknown): Notice {
  const isNotice = typeof error === 'object' && error !== null && 'code' in error && 'message' in error;
  return isNotice ? (error as Notice) : { code: 'internal', message: String(error) };
}
