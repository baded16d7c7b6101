// Where a row stands: one state in plain words, and at most one thing to do next.
import type { Notice, Wishes } from '../../generated';
import type { IconName } from '../../parts/Icon.svelte';
import type { Deed } from '../../state/deed.svelte';
import { deeds } from '../../state/deeds.svelte';
import { plain, t, told } from '../../text.svelte';

export type Standing = {
  icon: IconName;
  state: string;
  /** Why it is in that state. */
  reason?: Notice;
  /** What must be looked at besides. */
  warnings: Notice[];
  /** What was done with proof. */
  facts: Notice[];
  technical: string[];
};
export type Action = { label: string; apply: () => void };

const UNCHOSEN = 'verbal-unchosen';
const NO_ROOM = /^(page-not-a4|verbal-not-blank|place-unseen)$/;
/** What a server or a library has said, as a message quotes it. */
const QUOTED_ERROR = / \(([^()]{60,})\)/g;
const STATES: [RegExp, string][] = [
  [NO_ROOM, 'state-needs-verbal'],
  [/^verbal-value-missing$/, 'state-needs-value'],
  [/^(verbal-on-signed|later-validation-data|not-signed|verbal-prepared)$/, 'state-needs-decision'],
];

export function standing(deed: Deed): Standing {
  const { stage, line, check, done } = deed;
  const problems = line ? line.warnings.map((notice) => ({ ...notice, warning: true })) : (check?.problems ?? []);
  const [reason, ...further] = told(problems.filter(({ warning }) => !warning));
  const notes = problems.filter(({ warning, clause }) => warning && !(line?.message && clause !== undefined));
  const found = {
    warnings: told(notes.filter(({ quiet }) => !quiet)),
    facts: notes.filter(({ quiet }) => quiet),
    technical: [...further.map(plain), ...problems.flatMap(({ detail }) => detail ?? [])],
  };
  if (stage)
    return { ...found, icon: stage === 'queued' || stage === 'signed' ? 'file' : 'busy', state: t(`stage-${stage}`) };
  if (line) {
    const message = line.message?.replace(QUOTED_ERROR, '') ?? t('ui-stored-as', { path: line.output ?? '' });
    found.technical.push(...Array.from(line.message?.matchAll(QUOTED_ERROR) ?? [], ([, text = '']) => text));

    const icon = line.status === 'uncertain' || (done && hasNews(deed)) ? 'warn' : done ? 'good' : 'bad';
    const state = [t(`status-${line.status}`), line.number].filter(Boolean).join(' · ');
    return { ...found, icon, state, reason: { code: line.code ?? line.status, message } };
  }
  if (!check) return { ...found, icon: 'busy', state: t('ui-checking') };
  if (done) return { ...found, warnings: [], icon: 'good', state: t('state-sealed-already') };
  if (reason) {
    const choice = STATES.find(([codes]) => codes.test(reason.code))?.[1];
    return { ...found, reason, icon: choice ? 'warn' : 'bad', state: t(choice ?? 'state-unusable') };
  }
  if (deeds.awaitsChoice(deed)) {
    const unchosen = { code: UNCHOSEN, message: t('ui-verbal-unchosen') };
    return { ...found, reason: unchosen, icon: 'warn', state: t('state-needs-decision') };
  }
  const [first, ...warnings] = found.warnings;
  if (first) return { ...found, warnings, reason: first, icon: 'warn', state: t('state-look') };
  return { ...found, icon: 'file', state: t('status-ready') };
}

/** Whether its standing is yellow or red. It is asked of every row at each change, so it words nothing. */
export function needsAttention(deed: Deed): boolean {
  const { stage, line, check, done } = deed;
  if (stage) return false;
  if (line) return !done || hasNews(deed);
  return !!check && !done && (!check.ready || deeds.awaitsChoice(deed) || check.problems.some(({ quiet }) => !quiet));
}

/** Whether its result has a warning that its check did not have. */
function hasNews({ line, known }: Deed): boolean {
  const isNews = ({ code, quiet }: Notice): boolean => !quiet && !known?.problems.some((seen) => seen.code === code);
  return line?.warnings.some(isNews) ?? false;
}

export function nextAction(deed: Deed, { reason, warnings }: Standing): Action | undefined {
  return [reason, ...warnings].map((notice) => notice && actionFor(deed, notice.code)).find(Boolean);
}

function actionFor(deed: Deed, code: string): Action | undefined {
  const { wishes, check, line } = deed;
  const offer = (key: string, apply: () => void): Action => ({ label: t(key), apply });
  const wish = (key: string, change: Partial<Wishes>): Action => offer(key, () => deeds.edit([deed], () => change));
  const focus = (key: string, selector: string): Action =>
    offer(key, () => (deeds.select(deed), setTimeout(() => document.querySelector<HTMLElement>(selector)?.focus())));
  const rerun = (key: string, again: boolean, retry_uncertain = false): Action =>
    offer(key, () => void deeds.run([deed], { again, retry_uncertain }));

  if (line) {
    if (code === 'earlier-output-missing') return rerun('ui-pay-again', true);
    if (code === 'signature-kept') return rerun('ui-sign-anew', true);
    if (code === 'answer-waiting') return rerun('ui-pay-again', true, true);
    if (/^(sealed-otherwise|namesake-sealed|deed-unclaimed)$/.test(code)) return rerun('ui-seal-anew', true);
    if (line.status === 'uncertain') return rerun('ui-pay-again', false, true);
    return code === 'stamp-covers-ink' && !deed.done ? wish('ui-cover', { cover: true }) : undefined;
  }
  if (check?.mend) return wish(`ui-${check.mend}`, { [check.mend]: true });
  if (NO_ROOM.test(code) && !check?.ready) {
    if (!wishes.presigned && !check?.signer) return focus('ui-choose-verbal', '#verbal');
    return code === 'page-not-a4' ? undefined : wish('ui-cover', { cover: true });
  }
  if (code === UNCHOSEN) return focus('ui-choose-verbal', '#verbal');
  if (code === 'verbal-value-missing') return focus('ui-fill-in', '.question:invalid');
  if (code === 'verbal-on-signed') return wish('ui-add-anyway', { on_signed: true });
  if (code === 'later-validation-data') return wish('ui-drop-revisions', { drop_later_revisions: true });
  if (code === 'not-signed' && wishes.presigned) return wish('ui-sign-with-card', { presigned: false });
  if (code === 'deed-large' && !wishes.shrink && !wishes.presigned) return wish('ui-shrink', { shrink: true });
  if (/^(convert-|shrunk$)/.test(code) && check?.ready) return offer('ui-compare', () => (deeds.reading = 'compared'));
  return undefined;
}
