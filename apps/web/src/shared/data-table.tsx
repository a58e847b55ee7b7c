import { Table } from '@mantine/core';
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
      <Table highlightOnHover>
        <Table.Thead>
          <Table.Tr>
            {columns.map(({ title, align }, index) => (
              <Table.Th key={index} scope="col" ta={align}>
                {title}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Fragment key={rowKey(row)}>
              {bandAbove?.(row) && (
                <Table.Tr>
                  <Table.Th colSpan={columns.length} scope="colgroup" bg="gray.1">
                    {bandAbove(row)}
                  </Table.Th>
                </Table.Tr>
              )}
              <Table.Tr>
                {columns.map(({ title, cell, align }, index) => (
                  // Table.Td looks the same, and costs several times as much to draw.
                  <td
                    key={index}
                    className={Table.classes.td}
                    data-title={typeof title === 'string' ? title : undefined}
                    style={{ textAlign: align }}
                  >
                    {cell(row)}
                  </td>
                ))}
              </Table.Tr>
            </Fragment>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
