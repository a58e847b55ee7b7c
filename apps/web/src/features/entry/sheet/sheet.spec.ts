import { emptyHistory, failuresOf, nextRecord } from '@gearcheck/standing';
import { measured, message } from '@gearcheck/tolerance/core';
import { knownPiece } from '../model/lot-pieces';
import { columnsOf, SERIAL } from './columns';
import { judgeWith } from './judge-row';
import { doubtsIn, nextWanted, stepFrom } from './moves';
import { parseBlock, pasteBlock } from './paste';
import { roomForChecks, rosterOf, sheetRows } from './rows';

const characteristic = (key, fields) =>
  measured({ key, basis: 'drawing', source: message('source.drawing'), ...fields });
const PLAN = [
  characteristic('bore', { lower: '40.000', upper: '40.025', positions: 2 }),
  characteristic('tip', { lower: '49.4', upper: '49.6', required: false }),
];
const columns = columnsOf(PLAN);
const judge = judgeWith(PLAN, columns, {});
const ROOM = { quantity: 4, toInspect: 4, barred: false, awaited: { serials: [], writtenOff: [] } };

function listed(history) {
  const known = knownPiece(PLAN, history);
  return { serial: known.serial, state: known.state, known: () => known };
}
function piece(serial, ...records) {
  const history = emptyHistory(serial, serial);
  for (const [at, readings] of records.entries())
    history.records.push(
      nextRecord(PLAN, history, { id: `r${at}`, authorId: '', readings }, `2026-03-0${at + 1}T10:00:00.000Z`),
    );
  return listed(history);
}
const typed = (serial, ...texts) => ({ serial, typed: { bore: { texts } } });
const rowsOf = (pieces, drafts = {}, room = {}) => sheetRows(rosterOf(pieces), drafts, { ...ROOM, ...room });
const serials = (rows) => rows.map(({ serial, doubt }) => [serial, doubt?.kind].join(' ').trim());
const shown = (row) =>
  judge(row).cells.map(({ reading, free }) => `${reading?.value ?? ''}${free ? '_' : ''}`);

describe('rows', () => {
  it('offers the serials passed on, then free numbers, and none that was written off', () => {
    const awaited = { serials: ['A-1', 'A-2'], writtenOff: ['1'] };
    expect(serials(rowsOf([piece('a-1', { bore: ['40.01'] })], {}, { awaited }))).toEqual([
      'a-1',
      'A-2',
      '2',
      '3',
    ]);
  });

  it('offers the piece that is due and those in doubt, under checks at intervals', () => {
    const coverage = { due: 9, doubtedStretches: [{ from: 6, to: 7 }] };
    const offered = (decision) =>
      serials(
        rowsOf(
          [],
          {},
          roomForChecks({ ...ROOM, quantity: 20 }, { coverage, decision, pieceCount: 0 } as any),
        ),
      );
    expect([offered(null), offered('scrap')]).toEqual([['9', '6', '7'], ['9']]);
  });

  it('offers the sample, and one more row at a time beyond it', () => {
    expect(serials(rowsOf([], {}, { toInspect: 2 }))).toEqual(['1', '2']);
    expect(serials(rowsOf([], { 'n:1': typed('1', '40') }, { toInspect: 1 }))).toEqual(['1', '2']);
  });

  it.each([
    [{ 'n:1': typed('а-17', '40') }, 'а-17 exists'],
    [{ 'n:1': typed('Ф-17', '40') }, 'Ф-17 otherLayout'],
    [{ 'p:B': typed('B', '40') }, 'B vanished'],
    [{ 'n:1': typed('b', '40'), 'n:2': typed('B', '40') }, 'B twice'],
    [Object.fromEntries(['1', '2', '3', '4'].map((n) => [`n:${n}`, typed(n, '40')])), '4 noRoom'],
  ])('asks before saving %j', (drafts, doubt) => {
    expect(serials(rowsOf([piece('A-17', { bore: ['40.01'] })], drafts))).toContain(doubt);
  });
});

describe('cells', () => {
  it('shows a failure that a later pass does not cancel, and frees the row after a rework', () => {
    const failed = piece('1', { bore: ['40.03', '40.01'] }, { bore: ['40.02', '40.01'] });
    expect(shown({ piece: failed })).toEqual(['40.03', '40.01', '_']);
    const { history } = failed.known();
    const decisions = [
      { id: 'd', nonconformanceId: 'n', kind: 'rework', seen: failuresOf(history), extent: 2 },
    ];
    expect(shown({ piece: listed({ ...history, decisions }) })).toEqual(['40.03_', '40.01_', '_']);
  });

  it('shows a second reading that is out, though it has no column', () => {
    expect(shown({ piece: piece('1', { bore: ['40.01'] }, { bore: ['40.03', ''] }) })).toEqual([
      '40.01',
      '40.03',
      '_',
    ]);
  });

  it('holds back a value typed where a colleague has saved one since', () => {
    const rows = rowsOf([piece('1', { bore: ['40.01'] })], { 'p:1': typed('1', '40.02', '40.02') });
    expect(doubtsIn({ rows, columns, judge })).toEqual([{ row: 0, column: 0 }]);
  });
});

it('moves by Enter past what is saved or optional, and by arrows to the row above', () => {
  const grid = {
    rows: rowsOf([piece('1', { bore: ['40.01'] }), piece('2', { bore: ['40.01'] })]),
    columns,
    judge,
  };
  expect(nextWanted(grid, { row: 0, column: 1 }, 'across')).toEqual({ row: 1, column: 1 });
  expect(nextWanted(grid, { row: 0, column: 2 }, 'down')).toEqual({ row: 1, column: 2 });
  const step = (key) =>
    stepFrom({ row: 1, column: 2 }, { key, shiftKey: false, ctrlKey: false }, { row: 3, column: 2 });
  expect(['ArrowUp', 'Tab'].map(step)).toEqual([
    { row: 0, column: 2 },
    { row: 2, column: SERIAL },
  ]);
});

describe('pasting', () => {
  const rows = rowsOf([piece('A-1', { bore: ['40.010'] })]);
  const paste = (text, row, column): any =>
    pasteBlock(parseBlock(text), rows, columns, { row, column }, judge);

  it('keeps the places of empty cells and lines', () => {
    expect(paste('\t40,01\r\n\r\n"40,02"\t\t\r\n', 1, 0).drafts).toEqual({
      'n:1': typed('1', null, '40,01'),
      'n:3': typed('3', '40,02'),
    });
  });

  it('sends rows to the pieces that their serials name, and passes over what is saved already', () => {
    expect(paste('B\t40\n1\t40.001\nа-1\t40,01\t40.02', 0, SERIAL).drafts).toEqual({
      'n:2': typed('B', '40'),
      'n:1': typed('1', '40.001'),
      'p:A-1': typed('A-1', null, '40.02'),
    });
  });

  it.each([
    ['1\t2\t3', 1, 1, 'tooWide'],
    ['1\n2\n3\n4', 1, 0, 'tooLong'],
    ['B\nC\nD\nE', 1, SERIAL, 'tooLong'],
    ['B\t40\n\t40', 1, SERIAL, 'noSerial'],
    ['B\t40\nb\t40', 1, SERIAL, 'serialTwice'],
    ['40.02\n40.02', 0, 0, 'overSaved'],
  ])('refuses %j whole', (text, row, column, code) => {
    expect(paste(text, row, column).code).toBe(code);
  });
});
