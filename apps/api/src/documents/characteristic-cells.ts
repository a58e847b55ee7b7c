import type { InspectionResult } from '@gearcheck/contracts';
import {
  characteristicName,
  describe,
  describeExcess,
  describeGuardBand,
  describeLimits,
  describeSetup,
  formatReading,
  unitSuffix,
} from '@gearcheck/messages';
import { acceptanceLimits, type Characteristic, type Limits } from '@gearcheck/tolerance';
import type { Content } from 'pdfmake/interfaces';
import type { Paper, Signer } from './paper';
import { INK, small } from './text';

type Reading = InspectionResult['readings'][number];

export const titleOf = ({ language }: Paper, item: Pick<Characteristic, 'key' | 'name' | 'unit'>): string =>
  [characteristicName(item, language), unitSuffix(item.unit, language)].filter(Boolean).join(', ');

export const nameCell = (paper: Paper, item: Characteristic, setup = item.setup): Content => [
  titleOf(paper, item),
  ...small([describeSetup(setup, paper.language)]),
];

/** The limits that judge, with the rule that narrowed them. */
export const limitsCell = (
  paper: Paper,
  item: Characteristic,
  limits: Limits = acceptanceLimits(item),
): Content => [
  {
    text:
      item.kind === 'attribute'
        ? paper.t('passOrFail')
        : describeLimits({ ...limits, unit: item.unit }, paper.language),
    bold: true,
  },
  ...small([describeGuardBand(item, paper.language)]),
];

export function basisCell(paper: Paper, { basis, confirmation, source, override }: Characteristic): Content {
  const named = confirmation
    ? paper.term('basis.confirmed', { by: confirmation.by, at: paper.dateTime(confirmation.at) })
    : paper.term(`basis.${basis}`);
  return [
    named,
    ...small([
      basis !== 'drawing' && describe(source, paper.language),
      override?.reason && paper.t('overridden', { reason: override.reason }),
    ]),
  ];
}

/** Every planned position, with a gap where nothing was measured, and then any further readings. */
export const atPositions = (
  { positions }: Characteristic,
  { readings }: InspectionResult,
): (Reading | undefined)[] =>
  Array.from({ length: Math.max(positions, ...readings.map(({ position }) => position)) }, (_, index) =>
    readings.find(({ position }) => position === index + 1),
  );

/** A reading that is out has a star, which a black-and-white printer keeps. */
export function markedReading(paper: Paper, reading: Reading | undefined, unit: string): Content {
  if (!reading) return '—';
  const text = formatReading(reading.value, unit, paper.language);
  return reading.verdict === 'fail' ? { text: `${text}*`, bold: true, color: INK.fail } : text;
}

/** A line for each position, and under it how far the reading is out. */
export const readingLines = (paper: Paper, item: Characteristic, result: InspectionResult): Content[] =>
  atPositions(item, result).flatMap((reading, index, all): Content[] => [
    { text: [all.length > 1 ? `${index + 1}: ` : '', markedReading(paper, reading, item.unit)] },
    ...small([reading && describeExcess(reading, item.unit, paper.language)]),
  ]);

export const verdictCell = (paper: Paper, verdict: string): Content => ({
  text: paper.term(`verdict.${verdict}`),
  bold: true,
  ...(verdict === 'fail' && { color: INK.fail }),
});

/** The name is in small print, where a long word such as «штангензубомер» fits a narrow column. */
export function gaugeLines(results: InspectionResult[]): Content[] {
  const gauges = results.flatMap(({ readings }) => readings.flatMap(({ gauge }) => gauge ?? []));
  const names = new Map(gauges.map(({ number, name }) => [number, name]));
  return [...names].flatMap(([number, name]) => [number, ...small([name])]);
}

export const inspectorsOf = (results: InspectionResult[]): string[] => [
  ...new Set(results.flatMap(({ readings }) => readings.map(({ author }) => author.name))),
];

export const inspectorSigners = (paper: Paper, results: InspectionResult[]): Signer[] =>
  inspectorsOf(results).map((name) => [paper.term('role.inspector'), name]);
