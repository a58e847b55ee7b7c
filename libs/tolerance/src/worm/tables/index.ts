// We hold no copy of GOST 3675-81, so every value here is a suggestion that names where it came from.
import { BELOW_ONE, message, type TableDefinition } from '../../core';
import { MATING_TYPES } from '../../gearing/accuracy';
import {
  type FileAxis,
  firstOf,
  fromFile,
  inGradeRange,
  type Layout,
  rowsOf,
  type Source,
} from '../../gearing/table-sources';
import * as files from './files';

export type BandAxis =
  'wormModule' | 'wormDiameter' | 'wormWheelDiameter' | 'wormWheelWidth' | 'wormCentreDistance';

/** A table goes by the grade of one norm, or by the mating type. */
export interface WormTable extends TableDefinition {
  by: 'kinematic' | 'smoothness' | 'contact' | 'mating';
}

type Axes = Partial<Record<BandAxis, FileAxis>>;

const GRADES = Array.from({ length: 12 }, (_, index) => String(index + 1));

const MAIN: FileAxis = { prefix: '' };
const moduleAxis = (prefix: string): FileAxis => ({
  prefix,
  edge: (printed) => (printed === 1 ? Number(BELOW_ONE) : printed),
});
/** Fp goes by half the pitch circle. Rounding down keeps each diameter of whole µm in its band. */
const HALF_CIRCLE: FileAxis = { prefix: '', edge: (arc) => Math.floor((2000 * arc) / Math.PI) / 1000 };

const BY_MODULE = { wormModule: moduleAxis('') };
const BY_WHEEL = { wormModule: moduleAxis('m_'), wormWheelDiameter: MAIN };
const BY_DISTANCE = { wormCentreDistance: MAIN };

const gb = (file: string, layout: Layout): Source => fromFile(file, message('worm.source.gb'), layout);

function table(
  name: string,
  by: WormTable['by'],
  bands: string[],
  source: Source,
  unit: TableDefinition['unit'] = 'µm',
): WormTable {
  const choices: WormTable['choices'] = by === 'mating' ? { mating: MATING_TYPES } : { grade: GRADES };
  return {
    key: `worm.${name}`,
    title: message('worm.table', { indicator: message(`worm.table.${name}`), by }),
    unit,
    by,
    bands,
    choices,
    // Finer modules have a standard of their own.
    scope: { wormModule: { over: BELOW_ONE, upTo: null } },
    suggestions: rowsOf({ bands, choices }, source),
  };
}

const gbTable = (name: string, by: WormTable['by'], file: string, axes: Axes): WormTable =>
  table(name, by, Object.keys(axes), gb(file, { axes }));

/** The handbook page comes first, as the likelier to be GOST 3675-81. Each source has its own symbols. */
function threadTable(name: string, symbol: string, gbSymbol = symbol): WormTable {
  const linesOf = (indicator: string): Layout => ({
    axes: BY_MODULE,
    where: (line) => line.indicator === indicator,
  });
  const handbook = fromFile(files.handbookWorm, message('worm.source.handbook'), linesOf(symbol));
  return table(name, 'smoothness', ['wormModule'], firstOf(handbook, gb(files.gbWorm, linesOf(gbSymbol))));
}

const patchTable = (name: string, column: string): WormTable =>
  table(
    name,
    'contact',
    [],
    gb(files.gbContactPatch, { where: inGradeRange, value: (line) => line[column] }),
    '%',
  );

function backlashTable(): WormTable {
  const layout: Layout = {
    axes: BY_DISTANCE,
    value: (line, { choices }) => line[choices.mating?.toLowerCase() ?? ''],
  };
  const source = firstOf(
    gb(files.gbMinBacklash, layout),
    fromFile(files.recalledMinBacklash, message('worm.source.recalledBacklash'), layout),
  );
  const current = table('backlash', 'mating', ['wormCentreDistance'], source);
  return {
    ...current,
    // It is a standard tolerance of the centre distance, whatever the module.
    scope: {},
    superseded: rowsOf(current, fromFile(files.supersededMinBacklash, undefined, layout)),
  };
}

export const WORM_TABLES = {
  wormRunout: gbTable('wormRunout', 'smoothness', files.gbWormRunout, { wormDiameter: MAIN }),
  axialPitch: threadTable('axialPitch', 'fpx'),
  cumulativeAxialPitch: threadTable('cumulativeAxialPitch', 'fpxk', 'fpxL'),
  threadProfile: threadTable('threadProfile', 'ff1'),
  helixPerTurn: threadTable('helixPerTurn', 'fh'),
  helixOverLength: threadTable('helixOverLength', 'fhk', 'fhL'),
  threadSurface: threadTable('threadSurface', 'fhs'),
  /** Ts1. */
  thicknessTolerance: gbTable('thicknessTolerance', 'smoothness', files.gbWormThicknessTolerance, BY_MODULE),
  /** EsΔ. The thread's upper deviation is −(jn min / cos αn + EsΔ). */
  thicknessCompensation: gbTable('thicknessCompensation', 'smoothness', files.gbWormThicknessCompensation, {
    wormModule: moduleAxis('m_'),
    ...BY_DISTANCE,
  }),
  wheelRunout: gbTable('wheelRunout', 'kinematic', files.gbWheelRunout, BY_WHEEL),
  wheelPitch: gbTable('wheelPitch', 'smoothness', files.gbWheelSinglePitch, BY_WHEEL),
  wheelCumulativePitch: gbTable('wheelCumulativePitch', 'kinematic', files.gbWheelCumulativePitch, {
    wormWheelDiameter: HALF_CIRCLE,
  }),
  wheelProfile: gbTable('wheelProfile', 'smoothness', files.gbWheelProfile, BY_WHEEL),
  /** Ts2. */
  wheelThickness: gbTable('wheelThickness', 'smoothness', files.gbWheelThicknessTolerance, BY_WHEEL),
  patchLength: patchTable('patchLength', 'length_min'),
  patchHeight: patchTable('patchHeight', 'height_min'),
  backlash: backlashTable(),
  centreDistance: gbTable('centreDistance', 'contact', files.gbCentreDistance, BY_DISTANCE),
  midplane: gbTable('midplane', 'contact', files.gbMidPlane, BY_DISTANCE),
  shaftAngle: gbTable('shaftAngle', 'contact', files.gbShaftAngle, { wormWheelWidth: MAIN }),
};
