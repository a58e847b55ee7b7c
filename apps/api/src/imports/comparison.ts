import type { DeclaredCharacteristic } from '@gearcheck/files';
import { matchKey } from '@gearcheck/standing';
import { type Characteristic, convert, excerpt, message } from '@gearcheck/tolerance';
import { WORDS } from '../sheets/heading-words';
import { LIMIT_FIELDS, LIMIT_SIDES, LOT, NAME, PART, PIECE, setupId, UNIT } from '../sheets/reading-targets';
import { isDash, roughly } from './cells';
import type { Faults } from './faults';
import { labelledValues } from './identify';
import { cellOf, type Column, type Line } from './layout/model';
import { columnsFor, outsideRows, type Table } from './table';

/** Limits that differ by less are the same limits, rounded or converted. It judges no reading. */
const SAME_WITHIN = 5e-6;

export interface Ours {
  lot: string;
  part: string;
  characteristics: Characteristic[];
}

interface Difference {
  side: (typeof LIMIT_SIDES)[number];
  theirs: string;
  ours: string;
}

/** A file gives a limit as it is, or as a deviation with or without its sign. It means what lies nearest to ours. */
function differences(stated: DeclaredCharacteristic, characteristic: Characteristic): Difference[] {
  const scale = convert('1', stated.unit || characteristic.unit, characteristic.unit)?.toNumber() ?? NaN;
  const figure = (side: Difference['side']): number => roughly(stated[side] ?? '') * scale;
  const nominal = Number.isNaN(figure('nominal')) ? Number(characteristic.nominal ?? 0) : figure('nominal');
  const limits = LIMIT_SIDES.filter((side) => side !== 'nominal' && !Number.isNaN(figure(side)));
  return (limits.length > 0 ? limits : LIMIT_SIDES.slice(0, 1)).flatMap((side) => {
    const ours = characteristic[side];
    const given = figure(side);
    if (Number.isNaN(given) || (ours === null && (given === 0 || side === 'nominal'))) return [];
    const meanings =
      side === 'nominal' ? [given] : [given, nominal + given, ...(side === 'lower' ? [nominal - given] : [])];
    const off = (value: number): number => Math.abs(value - Number(ours ?? nominal));
    const [theirs = given] = meanings.sort((a, b) => off(a) - off(b));
    if (ours !== null && off(theirs) < SAME_WITHIN) return [];
    return { side, theirs: String(Number(theirs.toFixed(6))), ours: ours ?? '—' };
  });
}

export const declaresOurLimits = (
  stated: DeclaredCharacteristic | undefined,
  characteristic: Characteristic,
): boolean =>
  Boolean(stated?.lower ?? stated?.upper) && differences(stated ?? {}, characteristic).length === 0;

interface Statement {
  key: string | undefined;
  stated: DeclaredCharacteristic;
  line?: Line;
  column?: Column;
}

function statementsByField({ columns, roles, sheet }: Table): Statement[] {
  const lines = LIMIT_SIDES.map(
    (side) => [side, [...roles].find(([, { role }]) => role === side)?.[0]] as const,
  );
  return columns.map((column) => {
    const written = lines.flatMap(([side, line]) => (line ? [[side, cellOf(line, column)] as const] : []));
    const stated = sheet.declared?.[column.index] ?? { unit: column.unit, ...Object.fromEntries(written) };
    return { key: column.target?.id, stated, column };
  });
}

function statementsByLine(table: Table): Statement[] {
  const fields = [NAME, UNIT, ...LIMIT_SIDES.map((side) => LIMIT_FIELDS[side])].map(
    (id) => columnsFor(table, id)[0],
  );
  const statements = new Map<string, Statement>();
  for (const line of table.rows) {
    const cells = fields.map((field) => cellOf(line, field));
    const [name = '', unit, nominal, lower, upper] = cells;
    if (statements.has(cells.join('|'))) continue;
    const meaning = table.names.get(name);
    const stated = { unit: unit || meaning?.unit, nominal, lower, upper };
    statements.set(cells.join('|'), { key: meaning?.target?.id, stated, line });
  }
  return [...statements.values()];
}

/** Readings over another roller are judged by limits of their own, so the plan's say nothing of their column. */
function hasOtherSetup(table: Table, column: Column, { key, adjustable = [] }: Characteristic): boolean {
  const setups = adjustable.flatMap((name) => columnsFor(table, setupId(key, name)));
  const isSetUp = (row: Line): boolean => setups.some((setup) => cellOf(row, setup) !== '');
  return setups.length > 0 && table.rows.every((row) => cellOf(row, column) === '' || isSetUp(row));
}

function compareLimits(table: Table, characteristics: Characteristic[], faults: Faults): void {
  const statements =
    table.layout.shape === 'readingRows' ? statementsByLine(table) : statementsByField(table);
  const said = new Set<string>();
  for (const { key, stated, line, column } of statements) {
    const characteristic = characteristics.find((item) => item.key === key && item.kind === 'measured');
    if (!characteristic || (column && hasOtherSetup(table, column, characteristic))) continue;
    for (const difference of differences(stated, characteristic)) {
      const label = table.layout.targets.find(({ id }) => id === key)?.label ?? '';
      const identity = JSON.stringify([key, difference]);
      if (!said.has(identity))
        faults.notice(message('import.otherLimit', { ...difference, label }), line, column);
      said.add(identity);
    }
  }
}

/** Another name may be another spelling, and is only remarked on. Ours among others means rows of another lot. */
function compareNames(table: Table, what: 'part' | 'lot', ours: string, faults: Faults): void {
  const { about } = table.sheet;
  // DFQ has one field for a lot and for a piece.
  const isPiece = columnsFor(table, PIECE).some(({ example }) => example === about?.lot);
  const stated = [
    (what === 'part' ? about?.partNumber : isPiece ? '' : about?.lot) ?? '',
    ...labelledValues(outsideRows(table), WORDS[what]),
  ];
  const sources = [
    ...columnsFor(table, what === 'part' ? PART : LOT).map((column) => ({
      column,
      names: table.rows.map((row) => cellOf(row, column)),
    })),
    { column: undefined, names: stated },
  ];
  for (const { column, names } of sources) {
    const distinct = [...new Set(names)].filter((name) => name !== '' && !isDash(name));
    const others = distinct.filter((name) => matchKey(name) !== matchKey(ours));
    if (others.length === 0) continue;
    const params = { what, ours, theirs: others.slice(0, 5).map(excerpt).join(', ') };
    if (others.length === distinct.length) {
      const code = what === 'part' ? 'import.otherPart' : 'import.otherLot';
      faults.notice(message(code, params), undefined, column);
    } else if (column !== undefined || what === 'lot')
      faults.ask(message('import.mixedRows', params), undefined, column);
  }
}

/** Says where the part, the lot and the limits that a file carries are not ours. */
export function compareWithLot(table: Table, { lot, part, characteristics }: Ours, faults: Faults): void {
  compareNames(table, 'part', part, faults);
  compareNames(table, 'lot', lot, faults);
  compareLimits(table, characteristics, faults);
}
