import type { Message } from './message';
import type {
  Characteristic,
  DerivedReading,
  Member,
  Plan,
  RawSeries,
  Setup,
  SpecificationObject,
} from './plan';
import type { PlantTables, TableDefinition } from './tables';

/** A measured piece, as a family needs it to give advice. */
export interface MeasuredPiece {
  id: string;
  spec: SpecificationObject;
  member: string;
  readings: { key: string; values: string[]; setup: Setup }[];
}

/** Advice for a concession. It changes no verdict. */
export interface Advice {
  notes: Message[];
  /** The candidates that this piece would assemble with, as its drawing requires. */
  mates: { id: string; note: Message }[];
  /** The ids of the candidates that could be tried. Absent when the piece's own readings cannot tell its mates. */
  tried?: string[];
}

/** A kind of gear: pure functions of a specification. Each throws an InputError on input that it cannot use. */
export interface Family {
  name: string;
  /** Whether an assumption of a pair's plan bears on one member. All do, unless this says otherwise. */
  usesAssumption?(field: string, name: string, member: Member): boolean;
  /** Whether a warning of a pair's plan concerns one member. All do, unless this says otherwise. */
  concerns?(warning: Message, name: string): boolean;
  plan(spec: SpecificationObject, tables: PlantTables): Plan;
  /** The member that is put together from others, and whether a part can take one of the places in it. */
  assembly?: {
    member: string;
    of: string[];
    fits(whole: SpecificationObject, place: string, part: Pick<MeasuredPiece, 'spec' | 'member'>): boolean;
  };
  /** The tables that a plant may load for this family. */
  tables?: TableDefinition[];
  /** A frozen characteristic, overrides included, restated for another set-up at the bench. */
  adjust?(
    spec: SpecificationObject,
    member: string,
    characteristic: Characteristic,
    setup: Setup,
  ): Characteristic;
  /** A size that follows the tooth's thickness, with `stock` mm left on each flank. Undefined for any other. */
  leaveStock?(
    spec: SpecificationObject,
    member: string,
    characteristic: Characteristic,
    stock: string,
  ): Characteristic | undefined;
  /** Why a characteristic that an earlier release froze would misjudge parts, if it would. */
  review?(spec: SpecificationObject, member: string, frozen: Characteristic): Message | undefined;
  /** What a member's inspection leaves unchecked when every piece is checked for `keys` alone. */
  coverage?(spec: SpecificationObject, member: string, keys: readonly string[]): Message[];
  /** The profile error of measured points, for a characteristic whose series method is "profile". */
  profileError?(spec: SpecificationObject, series: RawSeries): DerivedReading;
  /** Members of different parts assemble when this is equal for both. */
  matingKey?(spec: SpecificationObject): string;
  /** The candidates are finished pieces of another member, with the piece's mating key. */
  advise?(piece: MeasuredPiece, candidates: MeasuredPiece[]): Advice;
}
