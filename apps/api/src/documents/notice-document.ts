import type { Inspection, Lot, Nonconformance } from '@gearcheck/contracts';
import { restOf } from '@gearcheck/standing';
import { decisionTable } from './decision-table';
import { lotFacts } from './lot-heading';
import type { Printable } from './page-frame';
import type { Paper, Signer } from './paper';
import { BLANK } from './text';

export interface Notice {
  lot: Lot;
  items: Nonconformance[];
  /** Those of the items' pieces. */
  records: Inspection[];
  /** A further part follows. */
  continued?: boolean;
}

/** The rejection notice for some nonconformances of one lot. It claims conformity to no form. */
export function noticeDocument(paper: Paper, { lot, items, records, continued }: Notice): Printable {
  const { t } = paper;
  // A piece that failed again after rework is still one piece.
  const pieces = new Set(items.flatMap(({ piece }) => piece?.id ?? []));
  const rest = items.some(({ piece }) => !piece) ? restOf(lot) : 0;
  const [only] = items.length === 1 ? items : [];
  const finders = items.flatMap(({ failures, defects }) => [
    ...failures.flatMap(({ readings }) => readings),
    ...defects,
  ]);
  const signers = (role: string, names: string[]): Signer[] =>
    names.length > 0 ? [...new Set(names)].map((name) => [role, name]) : [[role]];
  const deciders = [...new Set(items.flatMap(({ decision }) => decision?.author.name ?? []))];
  const heads =
    paper.letterhead.headName || deciders.length === 0
      ? [paper.head()]
      : deciders.map((name) => paper.head(name));
  const named = { part: lot.part.number, lot: lot.number };
  // Pieces that nobody measured are never said to have failed.
  const summary =
    pieces.size > 0
      ? [
          t('conclusion.notice', { ...named, count: pieces.size }),
          ...(rest > 0 ? [t('conclusion.alsoRest', { count: rest })] : []),
        ]
      : [t('conclusion.restOnly', { ...named, count: rest })];
  return paper.document(
    only ? t('notice', { number: String(only.number) }) : t('lotNotice', { lot: lot.number }),
    [
      paper.facts([
        ...lotFacts(paper, lot),
        [t('shop'), paper.letterhead.shop || BLANK],
        [t('rejectedQuantity'), String(pieces.size + rest)],
      ]),
      ...decisionTable(paper, lot, items, records),
      continued ? paper.note(t('continued')) : [],
      paper.concluded(summary, [
        ...signers(
          paper.term('role.inspector'),
          finders.map(({ author }) => author.name),
        ),
        [t('responsible')],
        ...heads,
      ]),
    ],
    { approved: true, voided: lot.voided !== null },
  );
}
