import type { Severity } from './sampling';

export const SWITCHING_STATES = ['normal', 'tightened', 'discontinued'] as const;

/** A lot at its first presentation. */
export interface PresentedLot {
  verdict: 'pending' | 'pass' | 'fail';
  severity: Severity;
}

export interface Switching<L> {
  state: (typeof SWITCHING_STATES)[number];
  /** The rejected lots that brought this state about. */
  because: L[];
  /** Under tightened inspection. */
  acceptedInARow: number;
}

/** ISO 2859-1 counts in fives: the lots looked back on, those that end a tightened spell, and those that stop it. */
const SWITCHING_RUN = 5;

/** What ISO 2859-1 asks for the lot after these, which are one source's, oldest first. */
export function switchingAfter<L extends PresentedLot>(lots: readonly L[]): Switching<L> {
  let now: Switching<L> = { state: 'normal', because: [], acceptedInARow: 0 };
  let spell: L[] = [];
  const rejected = (some: L[]): L[] => some.filter(({ verdict }) => verdict === 'fail');
  const switchTo = (state: Switching<L>['state'], because: L[]): void => {
    now = { state, because, acceptedInARow: 0 };
    spell = [];
  };
  for (const lot of lots) {
    if (lot.verdict === 'pending') continue;
    // Whoever samples again at tightened inspection says that the cause was put right.
    if (now.state === 'discontinued' && lot.severity === 'tightened') switchTo('tightened', now.because);
    spell.push(lot);
    if (now.state === 'normal') {
      const recent = rejected(spell.slice(-SWITCHING_RUN));
      if (recent.length >= 2) switchTo('tightened', recent);
    } else if (now.state === 'tightened') {
      // A pass under the easier plan earns nothing, while a rejection under it counts all the more.
      if (lot.verdict === 'fail') now.acceptedInARow = 0;
      else if (lot.severity === 'tightened') now.acceptedInARow += 1;
      if (now.acceptedInARow === SWITCHING_RUN) switchTo('normal', []);
      else if (rejected(spell).length === SWITCHING_RUN) switchTo('discontinued', rejected(spell));
    }
  }
  return now;
}
