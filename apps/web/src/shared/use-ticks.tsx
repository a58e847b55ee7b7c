import { findingMessages } from '@gearcheck/messages/screens/finding';
import { Checkbox, VisuallyHidden } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Column } from './data-table';
import classes from './data-table.module.css';
import { useWords } from './language';

/** A table's column of tick boxes, and the rows ticked. A tick goes when its row's mark changes. */
export function useTicks<T>(
  rows: T[],
  markOf: (row: T) => string,
  labelOf: (row: T) => string,
): [T[], Column<T>] {
  const t = useWords(findingMessages);
  const [ticked, setTicked] = useState<string[]>([]);
  const chosen = rows.filter((row) => ticked.includes(markOf(row)));
  const tick = (label: ReactNode, some: T[]): ReactNode => {
    const checked = some.every((row) => chosen.includes(row));
    const next = checked ? chosen.filter((row) => !some.includes(row)) : [...chosen, ...some];
    return (
      <Checkbox
        label={label}
        checked={checked}
        onChange={() => setTicked(next.map(markOf))}
        styles={{ label: { minWidth: 24 } }}
      />
    );
  };
  const title = tick(<span className={classes.onCards}>{t('tickAll')}</span>, rows);
  return [chosen, { title, cell: (row) => tick(<VisuallyHidden>{labelOf(row)}</VisuallyHidden>, [row]) }];
}
