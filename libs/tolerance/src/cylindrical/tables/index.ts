import { type Message, message, type TableDefinition } from '../../core';
import { MATING_TYPES } from '../../gearing/accuracy';
import { once } from '../../gearing/data-file';
import {
  blanks,
  type FileAxis,
  firstOf,
  fromFile,
  inGradeRange,
  type Layout,
  rowsOf,
  type Source,
  verified,
} from '../../gearing/table-sources';
import { CENTRE_DISTANCE_CLASSES, TOLERANCE_TYPES } from '../accuracy/gost-designation';
import * as files from './files';

export type BandAxis =
  'pitchDiameter' | 'normalModule' | 'faceWidth' | 'arcLength' | 'runoutTolerance' | 'centreDistance';

const numbers = (from: number, to: number): string[] =>
  Array.from({ length: to - from + 1 }, (_, step) => String(from + step));

export const ALLOWANCE_SERIES = ['a', 'ab', 'b', 'bc', 'c', 'cd', 'd', 'e', 'f', 'g', 'h'];
export const TOLERANCE_SERIES = numbers(21, 30);
const GRADE = { grade: numbers(3, 12) };

const MAIN: FileAxis = { prefix: '' };
// The first band includes 1. A finer module is refused before any look-up.
const MODULE: FileAxis = { prefix: 'm_', edge: (printed) => (printed === 1 ? 0 : printed) };
const BY_SIZE = { pitchDiameter: MAIN, normalModule: MODULE };

/** The standard's whole range, so that a plant's template has a row wherever we have no value. */
const WHOLE_RANGE = blanks({
  pitchDiameter: [0, 125, 400, 800, 1600, 2500, 4000, 6300],
  normalModule: [0, 3.5, 6.3, 10, 16, 25, 40, 55],
  faceWidth: [250, 400, 630, 1250],
  arcLength: [1600, 2500, 3150, 4000, 5000, 7200, 10000],
  centreDistance: [1000, 1250, 1600, 2000, 2500, 3150, 4000],
});

const FOUND = message('cylindrical.source.oneProgram');
const RECALLED = message('cylindrical.source.recalled');

function table(
  standard: string | Message,
  name: string,
  choices: TableDefinition['choices'],
  bands: string[],
  source: Source,
): TableDefinition {
  return {
    key: `cylindrical.${name}`,
    title: message('cylindrical.table', { standard, table: message(`cylindrical.table.${name}`) }),
    unit: 'µm',
    bands,
    choices,
    suggestions: rowsOf({ bands, choices }, source),
  };
}

const GOST: Message = message('cylindrical.gost1643');

/** The headings of a file, and those of its lines that begin with the cell `first`. */
const linesOf = (file: string, first: string): string =>
  file
    .split('\n')
    .filter((line, index) => index === 0 || line.startsWith(`${first},`))
    .join('\n');

function recalled(name: string, indicator: string, axes: Record<string, FileAxis>): TableDefinition {
  const source = fromFile(linesOf(files.recalledGear, indicator), RECALLED, { axes });
  return {
    ...table(GOST, name, GRADE, Object.keys(axes), firstOf(source, WHOLE_RANGE)),
    scope: { normalModule: { over: null, upTo: '16' } },
  };
}

const patch = (name: string, indicator: string): TableDefinition => ({
  ...recalled(name, indicator, {}),
  unit: '%',
});

function ofPair(name: string, axis: string, options: string[], prefix: string): TableDefinition {
  const source = fromFile(files.recalledPair, RECALLED, {
    axes: { centreDistance: MAIN },
    value: (line, { choices }) => line[`${prefix}_${choices[axis]}`],
  });
  return table(GOST, name, { [axis]: options }, ['centreDistance'], firstOf(source, WHOLE_RANGE));
}

/**
 * A column of a file whose lines begin with one of the `options` of `axis`. A cell that breaks its series may be the
 * standard's own rounding: it is suggested, with that doubt.
 */
function byType(file: string, column: string, axis: string, options: string[], layout: Layout): Source {
  const read = (type: string): Source => {
    const lines = linesOf(file, type);
    const doubted: Layout['value'] = (line) =>
      line.note?.includes(`${column} doubted`) ? line[column] : undefined;
    return firstOf(
      fromFile(lines, message('cylindrical.source.doubted'), { ...layout, value: doubted }),
      fromFile(lines, FOUND, { ...layout, value: (line) => line[column] }),
    );
  };
  const sources = once(() => new Map(options.map((type) => [type, read(type)])));
  return {
    edges: (band) => firstOf(...sources().values()).edges(band),
    at: (place) =>
      sources()
        .get(place.choices[axis] ?? '')
        ?.at(place),
  };
}

function leastDeviation(name: string, column: string): TableDefinition {
  const layout = { axes: { pitchDiameter: MAIN }, where: inGradeRange };
  const source = byType(files.leastDeviations, column, 'mating', MATING_TYPES, layout);
  return table(GOST, name, { mating: MATING_TYPES, ...GRADE }, ['pitchDiameter'], source);
}

function thicknessTolerance(name: string, column: string): TableDefinition {
  const layout = { axes: { runoutTolerance: MAIN } };
  const source = byType(files.thicknessTolerances, column, 'toleranceType', TOLERANCE_TYPES, layout);
  return table(GOST, name, { toleranceType: TOLERANCE_TYPES }, ['runoutTolerance'], source);
}

function din3967(name: string, file: string, axis: string, options: string[]): TableDefinition {
  const source = fromFile(file, message('cylindrical.source.din3967'), {
    axes: { pitchDiameter: MAIN },
    value: (line, { choices }) => line[choices[axis] ?? ''],
  });
  return table('DIN 3967', name, { [axis]: options }, ['pitchDiameter'], verified(source));
}

function din3962(name: string, column: string): TableDefinition {
  const source = fromFile(files.din3962Helix, FOUND, {
    axes: { faceWidth: MAIN },
    where: (line, { choices }) => line.grade === choices.grade,
    value: (line) => line[column],
  });
  return table('DIN 3962-2', name, { grade: numbers(1, 12) }, ['faceWidth'], source);
}

/** GOST 1643-81, unless the name begins with "din". Deviations are magnitudes. */
export const CYLINDRICAL_TABLES = {
  runout: table(
    GOST,
    'runout',
    GRADE,
    Object.keys(BY_SIZE),
    fromFile(files.runout, FOUND, { axes: BY_SIZE }),
  ),
  spanVariation: recalled('spanVariation', 'FvW', { pitchDiameter: MAIN }),
  cumulativePitch: recalled('cumulativePitch', 'Fpk', { arcLength: MAIN }),
  radialComposite: recalled('radialComposite', 'Fi2', BY_SIZE),
  pitch: recalled('pitch', 'fpt', BY_SIZE),
  basePitch: recalled('basePitch', 'fpb', BY_SIZE),
  profile: recalled('profile', 'ff', BY_SIZE),
  toothRadialComposite: recalled('toothRadialComposite', 'fi2', BY_SIZE),
  helix: recalled('helix', 'Fbeta', { faceWidth: MAIN }),
  patchHeight: patch('patchHeight', 'patch_height_percent'),
  patchLength: patch('patchLength', 'patch_length_percent'),
  backlash: ofPair('backlash', 'mating', MATING_TYPES, 'jn'),
  centreDistance: ofPair('centreDistance', 'centreDistanceClass', CENTRE_DISTANCE_CLASSES, 'fa'),
  spanDeviation: leastDeviation('spanDeviation', 'EWs'),
  spanTolerance: thicknessTolerance('spanTolerance', 'TW'),
  meanSpanTerm: table(
    GOST,
    'meanSpanTerm',
    {},
    ['runoutTolerance'],
    fromFile(files.meanSpanTerm, FOUND, { axes: { runoutTolerance: MAIN }, value: (line) => line.EWms_II }),
  ),
  meanSpanTolerance: thicknessTolerance('meanSpanTolerance', 'TWm'),
  chordDeviation: leastDeviation('chordDeviation', 'Ecs'),
  chordTolerance: thicknessTolerance('chordTolerance', 'Tc'),
  rackShiftDeviation: leastDeviation('rackShiftDeviation', 'EHs'),
  rackShiftTolerance: thicknessTolerance('rackShiftTolerance', 'TH'),
  dinAllowance: din3967('dinAllowance', files.din3967Allowance, 'allowanceSeries', ALLOWANCE_SERIES),
  dinTolerance: din3967('dinTolerance', files.din3967Tolerance, 'toleranceSeries', TOLERANCE_SERIES),
  dinHelix: din3962('dinHelix', 'Fbeta'),
  dinHelixSlope: din3962('dinHelixSlope', 'fHbeta'),
};
export type TableName = keyof typeof CYLINDRICAL_TABLES;
