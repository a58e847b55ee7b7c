/** What we use of the Q-DAS ASCII transfer format. Numbers are decimal strings, and an absent field is left out. */
export interface DfqPart {
  number?: string;
  name?: string;
  revision?: string;
  /** The inspection lot. */
  lot?: string;
}

export interface DfqCharacteristic {
  number?: string;
  name?: string;
  /** "0" is measured; the others count defects. */
  kind?: string;
  decimals?: string;
  nominal?: string;
  lower?: string;
  upper?: string;
  /** From the nominal, for a file that gives no limits. */
  lowerAllowance?: string;
  upperAllowance?: string;
  unit?: string;
}

export interface DfqValue {
  value?: string;
  /** "0" is a valid value, and "255" an empty place. */
  flag?: string;
  time?: string;
  batch?: string;
  piece?: string;
  /** The pieces checked, times 1000. */
  checked?: string;
  defects?: string;
}

export const COUNT_KEY = 'K0100';
export const PART_KEYS: Record<keyof DfqPart, string> = {
  number: 'K1001',
  name: 'K1002',
  revision: 'K1004',
  lot: 'K1302',
};

export const CHARACTERISTIC_KEYS: Record<keyof DfqCharacteristic, string> = {
  number: 'K2001',
  name: 'K2002',
  kind: 'K2004',
  decimals: 'K2022',
  nominal: 'K2101',
  lower: 'K2110',
  upper: 'K2111',
  lowerAllowance: 'K2112',
  upperAllowance: 'K2113',
  unit: 'K2142',
};

/** A value begins with `value` or `checked`, so these come first. */
export const VALUE_KEYS: Record<keyof DfqValue, string> = {
  value: 'K0001',
  checked: 'K0020',
  defects: 'K0021',
  flag: 'K0002',
  time: 'K0004',
  batch: 'K0006',
  piece: 'K0014',
};

/** The piece's identity, given once for a whole part. */
export const PART_IDENT_KEY = 'K1014';
/** Free texts of a value. Shops put a piece's serial number in any of them, the likeliest first. */
export const LABEL_KEYS = [
  'K0055',
  'K0006',
  PART_IDENT_KEY,
  'K0054',
  'K0056',
  'K0057',
  'K0058',
  'K0059',
  'K0060',
  'K0016',
  'K0017',
  'K0053',
  'K0009',
];

export const ONE_PIECE = '1000';
export const VALID = '0';
export const EMPTY = '255';
export const FILLER = '256';
