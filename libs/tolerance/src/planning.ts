import {
  type Advice,
  type Characteristic,
  characteristicTitle,
  dec,
  type DerivedReading,
  excerpt,
  type Family,
  InputError,
  type MeasuredPiece,
  type Message,
  message,
  ownKey,
  parseNumber,
  type Plan,
  type PlantTables,
  type RawSeries,
  type Setup,
  type Specification,
  type SpecificationObject,
  type TableDefinition,
  within,
} from './core';
import { FAMILIES } from './families';
import { reduceSeries } from './series';

/** Checks the outer shape of a specification from outside, and spells a bare designation out. */
export function specificationObject(spec: unknown): SpecificationObject {
  if (typeof spec === 'string') return { family: 'spline', designation: spec };
  if (typeof spec === 'object' && spec !== null && 'family' in spec && typeof spec.family === 'string') {
    return { ...spec, family: spec.family };
  }
  throw new InputError('spec.noFamily', { known: familyNames() }, { field: 'family' });
}

const familyNames = (): string => FAMILIES.map(({ name }) => name).join(', ');

function familyOf({ family }: SpecificationObject): Family {
  const found = FAMILIES.find(({ name }) => name === family);
  if (found) return found;
  throw new InputError(
    'spec.unknownFamily',
    { family: excerpt(family), known: familyNames() },
    { field: 'family' },
  );
}

/** A family knows a characteristic by its own key, whichever feature of a part it is on. */
const asOwn = (item: Characteristic): Characteristic => ({ ...item, key: ownKey(item.key) });

export function planFor(specification: Specification, tables: PlantTables = {}): Plan {
  const spec = specificationObject(specification);
  return familyOf(spec).plan(spec, tables);
}

/** A revision's own warnings, beside its plan's. An optional check covers nothing: a piece passes without it. */
export function coverageWarnings(
  spec: SpecificationObject,
  member: string,
  chosen: readonly Pick<Characteristic, 'key' | 'required'>[],
): Message[] {
  const keys = chosen.filter(({ required }) => required).map(({ key }) => ownKey(key));
  return familyOf(spec).coverage?.(spec, member, keys) ?? [];
}

/** A pair's plan as a part that is one of its members sees it: without the other's assumptions and warnings. */
export function asSeenBy(plan: Plan, name: string): Plan {
  const member = plan.members[name];
  if (!member) return plan;
  const family = familyOf({ family: plan.family });
  const { assumptions = [], ...rest } = plan;
  const own = assumptions.filter(({ field }) => family.usesAssumption?.(field, name, member) ?? true);
  return {
    ...rest,
    warnings: plan.warnings.filter((warning) => family.concerns?.(warning, name) ?? true),
    ...(own.length > 0 && { assumptions: own }),
  };
}

/** The plan with the warnings of one member's chosen checks or, with none chosen yet, of every member's defaults. */
export function withCoverage(
  plan: Plan,
  spec: SpecificationObject,
  chosen?: { member: string; characteristics: readonly Characteristic[] },
): Plan {
  const uncovered = chosen
    ? coverageWarnings(spec, chosen.member, chosen.characteristics)
    : Object.entries(plan.members).flatMap(([member, { characteristics }]) =>
        coverageWarnings(spec, member, characteristics).map(({ code, params }) =>
          message(code, { ...params, subject: message(`member.${member}`) }),
        ),
      );
  const own = chosen ? asSeenBy(plan, chosen.member) : plan;
  return { ...own, warnings: [...own.warnings, ...uncovered] };
}

export const reviewCharacteristic = (
  spec: SpecificationObject,
  member: string,
  frozen: Characteristic,
): Message | undefined => familyOf(spec).review?.(spec, member, asOwn(frozen));

export const tableDefinitions = (): TableDefinition[] => FAMILIES.flatMap(({ tables }) => tables ?? []);

/** Restates a released characteristic for the set-up that the inspector really has, such as another roller. */
export function adjustCharacteristic(
  spec: SpecificationObject,
  member: string,
  characteristic: Characteristic,
  typed: Setup,
): Characteristic {
  return within(characteristicTitle(characteristic), characteristic.key, () => {
    const changes: Setup = {};
    for (const [name, text] of Object.entries(typed)) {
      if (!characteristic.adjustable?.includes(name))
        throw new InputError('setup.fixed', { name: excerpt(name) });
      const value = dec(parseNumber(text));
      const planned = characteristic.setup[name];
      if (planned === undefined || !value.eq(planned)) changes[name] = value.toFixed();
    }
    if (Object.keys(changes).length === 0) return characteristic;
    const adjusted = familyOf(spec).adjust?.(spec, member, asOwn(characteristic), changes);
    return adjusted ? { ...adjusted, key: characteristic.key } : characteristic;
  });
}

/** Restates a characteristic for teeth that still have `stock` mm on each flank. Most stay as they are. */
export function leaveStock(
  spec: SpecificationObject,
  member: string,
  characteristic: Characteristic,
  stock: string,
): Characteristic {
  const { key } = characteristic;
  const moved = within(characteristicTitle(characteristic), key, () =>
    familyOf(spec).leaveStock?.(spec, member, asOwn(characteristic), stock),
  );
  if (!moved) return characteristic;
  // As part of the set-up, it shows wherever the check does, and stays with each record.
  const shownAs = moved.kind === 'attribute' ? 'stockGauge' : 'stock';
  return { ...moved, key, stock, setup: { ...moved.setup, [shownAs]: stock } };
}

/** Computes a reading from the raw values behind it. */
export function deriveReading(
  spec: SpecificationObject,
  characteristic: Characteristic,
  series: RawSeries,
): DerivedReading {
  return within(characteristicTitle(characteristic), characteristic.key, () => {
    const derived =
      characteristic.series?.method === 'profile'
        ? familyOf(spec).profileError?.(spec, series)
        : characteristic.series && reduceSeries(characteristic, series);
    if (!derived) throw new InputError('series.notOffered');
    return derived;
  });
}

/** Parts with one key may assemble with each other. Null for a family that gives no such advice. */
export const matingKey = (spec: SpecificationObject): string | null =>
  familyOf(spec).matingKey?.(spec) ?? null;

export const assemblyRule = (spec: SpecificationObject): Family['assembly'] => familyOf(spec).assembly;

const isFinished = ({ readings }: MeasuredPiece): boolean =>
  readings.every(({ setup }) => !setup.stock && !setup.stockGauge);

/** Teeth with stock on them meet no field yet, and assemble with nothing. */
export function adviseOn(piece: MeasuredPiece, candidates: MeasuredPiece[]): Advice {
  const family = familyOf(piece.spec);
  if (!family.advise) return { notes: [], mates: [] };
  if (!isFinished(piece)) return { notes: [message('stock.noAdvice')], mates: [] };
  const key = matingKey(piece.spec);
  const couldMate = (other: MeasuredPiece): boolean =>
    other.member !== piece.member && isFinished(other) && matingKey(other.spec) === key;
  return family.advise(piece, candidates.filter(couldMate));
}
