import { featureGroups } from '@gearcheck/messages';
import type { Characteristic } from '@gearcheck/tolerance';
import type { TableCell } from 'pdfmake/interfaces';
import type { Paper } from './paper';
import { INK } from './text';

/** A table's rows, each feature's under a band with its name. Names stay whole, since a page may break below the band. */
export const rowsByFeature = (
  { language }: Paper,
  characteristics: Characteristic[],
  rowsOf: (item: Characteristic) => TableCell[][],
): TableCell[][] =>
  featureGroups(characteristics, language).flatMap(({ heading, items }) => {
    const rows = items.flatMap(rowsOf);
    const [first] = rows;
    if (!heading || !first) return rows;
    const band = { text: heading, bold: true, fillColor: INK.shade, colSpan: first.length };
    return [[band, ...first.slice(1).map(() => '')], ...rows];
  });
