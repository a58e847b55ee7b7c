import type { KeptStore } from '../../shared/kept-store';
import type { Typing } from '../../shared/readings/entry-row';

/** The piece at the bench, as typed. A later release reads what this one kept, so a new shape takes a new name. */
export interface Draft {
  serial: string;
  typed: Record<string, Typing>;
  note?: string;
  members?: Record<string, string>;
  /** The serial that the inspector has called a new piece's, though it reads like another under the other layout. */
  saidNew?: string;
}

export const BLANK: Draft = { serial: '', typed: {} };

export type DraftStore = KeptStore<Draft>;
