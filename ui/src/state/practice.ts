import { call } from '../backend';
import { deeds } from './deeds.svelte';
import { attempt, session } from './session.svelte';
import { verification } from './verification.svelte';

/** Enters or leaves the sandbox. No file is carried from the one side to the other. */
export async function practise(on: boolean): Promise<void> {
  await session.adopt(await attempt(call('practise', { on })));
  [session.welcoming, session.view] = [session.settings?.notary.canton === null, 'seal'];
  verification.clear();
  await deeds.reset();
}
