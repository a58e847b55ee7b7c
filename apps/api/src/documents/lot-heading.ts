import type { Lot } from '@gearcheck/contracts';
import type { Fact, Paper } from './paper';

/** All that a paper about some of a lot's pieces says of the lot, so that the other pieces do not outdate it. */
export type LotHeading = Pick<Lot, (typeof HEADING)[number]>;
const HEADING = [
  'id',
  'number',
  'part',
  'revision',
  'quantity',
  'order',
  'supplier',
  'operationName',
  'operation',
  'machine',
  'operator',
  'voided',
] as const;
export const headingOf = (lot: Lot): LotHeading =>
  Object.fromEntries(HEADING.map((field) => [field, lot[field]])) as LotHeading;

export function lotFacts(paper: Paper, lot: LotHeading): Fact[] {
  const { t } = paper;
  const { label, member, designation } = lot.revision;
  return [
    [t('part'), `${lot.part.number} ${lot.part.name}`],
    [t('revision'), label],
    [t('designation'), designation && `${paper.term(`member.${member}`)}, ${designation}`],
    [t('lot'), lot.number],
    [t('quantity'), String(lot.quantity)],
    ...(['order', 'supplier', 'operation', 'machine', 'operator'] as const).map((field): Fact => [
      t(field),
      field === 'operation' ? lot.operationName : lot[field],
    ]),
  ];
}
