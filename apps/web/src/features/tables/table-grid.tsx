import type { PlantTable, TableCell } from '@gearcheck/contracts';
import { tablesMessages } from '@gearcheck/messages/screens/tables';
import { Checkbox, Group, Text } from '@mantine/core';
import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';
import { usePlace } from './place';
import { cellId, type Edits, filled, gridOf, isAdopted, withAdopted } from './table-grid-model';
import classes from './table-grid.module.css';

interface Props {
  table: PlantTable;
  edits: Edits;
  onChange: (edits: Edits) => void;
  /** The id of the cell that the server refused. */
  refused?: string;
}

const ROW_STEPS: Record<string, 'nextElementSibling' | 'previousElementSibling' | undefined> = {
  Enter: 'nextElementSibling',
  ArrowDown: 'nextElementSibling',
  ArrowUp: 'previousElementSibling',
};

function moveInColumn(event: KeyboardEvent<HTMLInputElement>): void {
  const cell = event.currentTarget.closest('td');
  const step = ROW_STEPS[event.key];
  if (!cell || !step) return;
  event.preventDefault();
  cell.parentElement?.[step]?.children[cell.cellIndex]?.querySelector('input')?.select();
}

function Legend(): ReactNode {
  const { term } = useWording();
  return (
    <Group gap="xs">
      {['standard', 'suggested', 'plant'].map((basis) => (
        <span key={basis} className={classes.value} data-basis={basis} style={{ width: 'auto' }}>
          {term(`basis.${basis}`)}
        </span>
      ))}
    </Group>
  );
}

/** A table laid out as in print, whose cells an engineer corrects and adopts for the plant. */
export function TableGrid({ table, edits, onChange, refused }: Props): ReactNode {
  const t = useWords(tablesMessages);
  const { term, decimal, unit } = useWording();
  const place = usePlace();
  const { down, across, columns, rows } = useMemo(() => gridOf(table), [table]);
  const [withEmpty, setWithEmpty] = useState(table.cells.every(({ value }) => value === null));
  const shown = rows.filter(({ cells }) => withEmpty || filled(cells, edits).length > 0);
  const nameOf = (cell: TableCell, axes: string[]): string =>
    axes.map((axis) => `${term(`axis.${axis}`)} ${place(cell, axis)}`).join(', ');

  const adopter = (label: string, candidates: (TableCell | undefined)[]): ReactNode => {
    const cells = filled(candidates, edits);
    const adopted = cells.filter((cell) => isAdopted(cell, edits)).length;
    return (
      <label className={classes.tick}>
        <input
          type="checkbox"
          aria-label={label}
          disabled={cells.length === 0}
          checked={adopted > 0 && adopted === cells.length}
          ref={(box) => void (box && (box.indeterminate = adopted > 0 && adopted < cells.length))}
          onChange={({ target }) => onChange(withAdopted(edits, cells, target.checked))}
        />
      </label>
    );
  };
  const field = (cell: TableCell): ReactNode => {
    const id = cellId(cell);
    const edit = edits[id];
    const { [id]: replaced, ...others } = edits;
    const editedBasis = edit === null ? 'missing' : 'plant';
    return (
      <input
        className={classes.value}
        aria-label={nameOf(cell, across ? [...down, across] : down) || table.title}
        aria-invalid={id === refused}
        title={cell.source}
        inputMode="decimal"
        data-basis={edit === undefined ? cell.basis : editedBasis}
        data-edited={edit === undefined ? undefined : ''}
        value={edit === undefined || edit === cell.value ? decimal(cell.value ?? '') : (edit ?? '')}
        onChange={({ target }) => onChange({ ...others, [id]: target.value })}
        onBlur={() =>
          edit?.trim() === '' && onChange(cell.basis === 'plant' ? { ...others, [id]: null } : others)
        }
        onKeyDown={moveInColumn}
      />
    );
  };
  return (
    <>
      <Group justify="space-between">
        <Legend />
        {(withEmpty || shown.length < rows.length) && (
          <Checkbox
            label={t('showEmpty')}
            checked={withEmpty}
            onChange={({ target }) => setWithEmpty(target.checked)}
          />
        )}
      </Group>
      <div className={classes.frame} role="group" aria-label={table.title} tabIndex={0}>
        <table className={classes.grid}>
          <thead>
            <tr>
              <th rowSpan={2}>
                <Text size="sm" fw={700}>
                  {t('adopt')}
                </Text>
                {adopter(t('adoptAll'), table.cells)}
              </th>
              {down.map((axis) => (
                <th key={axis} rowSpan={2} scope="col">
                  {term(`axis.${axis}`)}
                </th>
              ))}
              <th colSpan={columns.length} rowSpan={across ? 1 : 2} style={{ textAlign: 'start' }}>
                {[
                  across ? term(`axis.${across}`) : t('value'),
                  table.unit && t('valuesIn', { unit: unit(table.unit) }),
                ]
                  .filter(Boolean)
                  .join('; ')}
              </th>
            </tr>
            <tr>
              {across &&
                columns.map((cell) => (
                  <th key={place(cell, across)} scope="col">
                    {place(cell, across)}
                  </th>
                ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row.id}>
                <td>{adopter(`${t('adoptRow')}: ${nameOf(row.place, down)}`, row.cells)}</td>
                {down.map((axis) => (
                  <th key={axis} scope="row">
                    {place(row.place, axis)}
                  </th>
                ))}
                {row.cells.map((cell, index) => (
                  <td key={index}>{cell && field(cell)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
