import { Fragment, type Key, type ReactNode } from 'react';
import classes from './data-table.module.css';

export interface Column<T> {
  title: ReactNode;
  cell: (row: T) => ReactNode;
  align?: 'right';
}

interface DataTableProps<T> {
  /** For screen readers. */
  label: string;
  rows: T[];
  columns: Column<T>[];
  rowKey: (row: T) => Key;
  /** The heading of a band above the row, where a group of rows begins. */
  bandAbove?: (row: T) => string | undefined;
}

/** Cards on a phone. Elsewhere a table that is too wide scrolls sideways, by keyboard too. */
export function DataTable<T>({ label, rows, columns, rowKey, bandAbove }: DataTableProps<T>): ReactNode {
  return (
    <div role="group" aria-label={label} tabIndex={0} className={classes.frame}>
      <table className={classes.table}>
        <thead>
          <tr>
            {columns.map(({ title, align }, index) => (
              <th key={index} scope="col" data-align={align}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Fragment key={rowKey(row)}>
              {bandAbove?.(row) && (
                <tr>
                  <th colSpan={columns.length} scope="colgroup">
                    {bandAbove(row)}
                  </th>
                </tr>
              )}
              <tr>
                {columns.map(({ title, cell, align }, index) => (
                  <td
                    key={index}
                    data-title={typeof title === 'string' ? title : undefined}
                    data-align={align}
                  >
                    {cell(row)}
                  </td>
                ))}
              </tr>
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}
