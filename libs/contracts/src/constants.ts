// Plain values, apart from the schemas so that the browser can use them without loading zod.

export {
  DECISION_KINDS,
  type DecisionKind,
  LOT_OUTCOMES,
  type LotOutcome,
  PIECE_STATES,
  type PieceState,
  RECORD_KINDS,
  type RecordKind,
  SAMPLING_MODES,
  type SamplingMode,
} from '@gearcheck/standing';

export const ROLES = ['inspector', 'engineer', 'manager', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export const FAILURE_DIRECTIONS = ['over', 'under', 'attribute'] as const;
export type FailureDirection = (typeof FAILURE_DIRECTIONS)[number];

export const AMENDMENT_KINDS = [
  'piece.voided',
  'piece.renumbered',
  'piece.moved',
  'lot.voided',
  'lot.changed',
  'import.voided',
  'decision.withdrawn',
  'correction.reviewed',
] as const;
export type AmendmentKind = (typeof AMENDMENT_KINDS)[number];

export const LIMITS = {
  waitingCount: 100,
  jsonBytes: 1024 * 1024,
  /** Room for four of the longest traces, each sent under three characteristics. */
  inspectionBytes: 4 * 1024 * 1024,
  photoBytes: 5 * 1024 * 1024,
  photosPerInspection: 10,
  drawingBytes: 20 * 1024 * 1024,
  drawingSheets: 20,
  sheetPixels: 50_000_000,
  identifierLength: 100,
  nameLength: 200,
  noteLength: 2000,
  passwordMinLength: 8,
  passwordMaxLength: 200,
  characteristics: 200,
  features: 20,
  operations: 50,
  offeredSerials: 1000,
  sheetBlock: 100,
  seriesLength: 10_000,
  lotQuantity: 1_000_000,
  pageSize: 200,
  page: 10_000,
  periodDays: 36_600,
  breakdownRows: 100,
  overviewPieces: 1000,
  statisticsPieces: 10_000,
  protocolPieces: 500,
  tableRows: 5000,
} as const;

/** A file has a row for each piece, a column for each piece, or a row for each reading of a characteristic. */
export const IMPORT_SHAPES = ['pieceRows', 'pieceColumns', 'readingRows'] as const;
export type ImportShape = (typeof IMPORT_SHAPES)[number];

/** What a line of a sheet is. The lines are its rows, or its columns when each piece has a column. */
export const LINE_ROLES = ['heading', 'units', 'nominal', 'lower', 'upper', 'data', 'skip'] as const;
export type LineRole = (typeof LINE_ROLES)[number];

/** A superseded file was waiting when a later one came that holds all of it. */
export const INBOX_STATUSES = ['waiting', 'placed', 'dismissed', 'superseded'] as const;
export type InboxStatus = (typeof INBOX_STATUSES)[number];

/** Time enough to book a calibration. */
export const DUE_SOON_DAYS = 30;

export const PAPER_KINDS = [
  'certificate',
  'lotProtocol',
  'pieceProtocol',
  'firstArticle',
  'lotNotice',
  'notice',
] as const;
