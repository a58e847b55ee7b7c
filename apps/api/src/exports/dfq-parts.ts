import type { DfqRecord, DfqSeries, DfqSource } from '@gearcheck/files';
import { characteristicName, type Language } from '@gearcheck/messages';
import { acceptanceLimits, type Characteristic, dec, type Limits, writtenPlaces } from '@gearcheck/tolerance';
import { setupId, setupTitle } from '../sheets/reading-targets';
import { changedSetup, changedSetups, type ExportContext } from './export-context';
import type { ExportedRecord, ExportedRevision, LimitsInUse } from './selection';

const MEASURED = '0';
const ATTRIBUTE = '1';

interface Series {
  described: DfqSeries;
  value: (record: ExportedRecord) => string | undefined;
}

const spelled = ({ lower, upper }: Limits): string =>
  [lower, upper].map((limit) => limit && dec(limit).toFixed()).join('..');

/** A program that charts the file must not pool positions, or readings over other rollers: each is a series. */
function readingSeries(characteristic: Characteristic, limits: LimitsInUse, language: Language): Series[] {
  const { key, kind, unit } = characteristic;
  const { lower, upper } = limits;
  const length = Math.max(characteristic.positions, limits.positions);
  const places = Math.max(...[lower, upper].map((limit) => writtenPlaces(limit ?? '')));
  const variant = spelled(limits) === spelled(acceptanceLimits(characteristic)) ? undefined : spelled(limits);
  return Array.from({ length }, (_, at) => {
    const suffix = length > 1 ? ` #${at + 1}` : '';
    return {
      described: {
        number: key + suffix,
        variant,
        name: characteristicName(characteristic, language) + suffix,
        kind: kind === 'attribute' ? ATTRIBUTE : MEASURED,
        decimals: String(places),
        nominal: limits.nominal ?? characteristic.nominal ?? undefined,
        lower: lower ?? undefined,
        upper: upper ?? undefined,
        unit,
      },
      value: ({ readings }) =>
        readings.find(
          (item) =>
            item.key === key && item.position === at + 1 && item.lower === lower && item.upper === upper,
        )?.value,
    };
  });
}

function seriesOf(
  characteristic: Characteristic,
  { operations }: ExportedRevision,
  inUse: LimitsInUse[],
  language: Language,
): Series[] {
  const { key } = characteristic;
  const stated = [
    characteristic,
    ...operations.flatMap((at) => at.characteristics.filter((item) => item.key === key)),
  ];
  const nominalOf = (limits: LimitsInUse): string | null =>
    limits.nominal ??
    stated.find((item) => spelled(acceptanceLimits(item)) === spelled(limits))?.nominal ??
    null;
  const used = inUse
    .filter((limits) => limits.key === key)
    .map((limits) => ({ ...limits, nominal: nominalOf(limits) }));
  const planned = { key, ...acceptanceLimits(characteristic), nominal: null, positions: 0, adjusted: false };
  const setups = changedSetups(characteristic, inUse).map((name): Series => ({
    described: {
      number: setupId(key, name),
      name: setupTitle(characteristic, name, language),
      kind: MEASURED,
    },
    value: (record) => changedSetup(record, key, name),
  }));
  const limits = used.length > 0 ? used : [planned];
  return [...limits.flatMap((item) => readingSeries(characteristic, item, language)), ...setups];
}

async function dfqPart(
  { selection, clock, language }: ExportContext,
  revision: ExportedRevision,
): Promise<DfqSource> {
  const inUse = await selection.limitsInUse(revision.id);
  const series = revision.characteristics.flatMap((item) => seriesOf(item, revision, inUse, language));
  async function* records(): AsyncGenerator<DfqRecord[]> {
    for await (const batch of selection.records(revision.id)) {
      yield batch.map((record) => ({
        piece: record.piece,
        batch: record.lot,
        time: clock.write(record.measuredAt),
        values: series.map(({ value }) => value(record)),
      }));
    }
  }
  const { partNumber: number, partName: name, label } = revision;
  return {
    number,
    name,
    revision: label,
    characteristics: series.map(({ described }) => described),
    records,
  };
}

/** A DFQ part for each revision. */
export async function dfqParts(context: ExportContext): Promise<DfqSource[]> {
  const parts: DfqSource[] = [];
  for (const revision of context.revisions) parts.push(await dfqPart(context, revision));
  return parts;
}
