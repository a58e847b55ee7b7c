import { sheetMessages } from '@gearcheck/messages/screens/sheet';
import { entryOf } from '@gearcheck/standing';
import { useElementSize, useMediaQuery } from '@mantine/hooks';
import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type CSSProperties,
  type MouseEvent,
  type ReactNode,
  type RefObject,
  useCallback,
  useLayoutEffect,
  useRef,
} from 'react';
import { useWords } from '../../../shared/language';
import { needsOnlyDigits } from '../../../shared/readings/typed-reading';
import type { Workbench } from '../workbench';
import { SheetHead } from './sheet-head';
import { markOf, SheetLine } from './sheet-line';
import classes from './sheet.module.css';
import type { Cursor } from './use-cursor';
import type { SheetModel } from './use-sheet';

/** Where the theme's `--touch-target` is a mouse's. */
const AT_A_DESK = '(min-width: 62em) and (not (any-pointer: coarse))';

const NEAREST = { block: 'nearest', inline: 'nearest' } as const;

interface Props {
  sheet: SheetModel;
  cursor: Cursor;
  input: RefObject<HTMLInputElement | null>;
  workbench: Workbench;
  enters: boolean;
}

/** Draws only the rows in sight, and the one field over the cell in use. */
export function SheetGrid({
  sheet: { rows, columns, judge },
  cursor,
  input,
  workbench,
  enters,
}: Props): ReactNode {
  const { lot, revision, settings } = workbench;
  const t = useWords(sheetMessages);
  const scroller = useRef<HTMLDivElement>(null);
  const { ref: head, height: headHeight } = useElementSize();
  const rowHeight = useMediaQuery(AT_A_DESK, false, { getInitialValueInEffect: false }) ? 34 : 44;
  // eslint-disable-next-line react-hooks/incompatible-library -- its results go to no memoised component
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    // A new function makes it measure again.
    getItemKey: useCallback((index: number) => `${rowHeight} ${index}`, [rowHeight]),
    scrollMargin: headHeight,
    overscan: 6,
  });

  // Colleagues' pieces come in above the new rows, and must not push the one in use out of its place.
  const last = useRef(cursor);
  useLayoutEffect(() => {
    const { row, visit } = last.current;
    last.current = cursor;
    if (visit !== cursor.visit) input.current?.scrollIntoView(NEAREST);
    else if (row !== cursor.row && document.activeElement === input.current)
      scroller.current?.scrollBy(0, (cursor.row - row) * rowHeight);
  });

  // A remark under the sheet takes room from it, and the heading's height is known only once it is drawn.
  const height = virtualizer.scrollRect?.height;
  useLayoutEffect(() => {
    if (document.activeElement === input.current) input.current?.scrollIntoView(NEAREST);
  }, [input, height, headHeight, cursor.settled, cursor.notice]);

  const choose = ({ target }: MouseEvent): void => {
    const cell =
      target instanceof Element && !target.closest('a') && target.closest<HTMLElement>('[data-column]');
    if (cell)
      cursor.goTo({ row: Number(cell.parentElement?.dataset.row), column: Number(cell.dataset.column) });
  };

  const { of, cell, takesTyping, settled } = cursor;
  const mark = cell ? markOf(cell) : cursor.at?.doubt && 'doubt';
  const takesDigits = of && needsOnlyDigits(of.planned, entryOf(settings, of.planned.key)?.mode ?? 'value');
  const serialLength = rows.reduce((most, { serial }) => Math.max(most, serial.length), 0);
  const sizes = {
    '--row': `${rowHeight}px`,
    '--head': `${headHeight}px`,
    '--columns': columns.length,
    '--serial-length': serialLength,
  };
  return (
    <div ref={scroller} className={classes.scroller} style={sizes as CSSProperties} data-sheet>
      <div className={classes.canvas}>
        <div role="table" aria-label={t('title')} aria-rowcount={rows.length + 1}>
          <div ref={head} role="rowgroup" className={classes.head}>
            <SheetHead plan={revision.characteristics} settings={enters ? settings : undefined} />
          </div>
          <div
            role="rowgroup"
            className={classes.body}
            style={{ height: rows.length * rowHeight }}
            onClick={choose}
          >
            {virtualizer.getVirtualItems().map(({ index }) => {
              const row = rows[index];
              if (!row) return null;
              const { doubt, ...shown } = row;
              return (
                <SheetLine
                  key={row.id}
                  {...shown}
                  index={index}
                  columns={columns}
                  judge={judge}
                  enters={enters}
                  isDoubted={doubt !== undefined}
                  isCurrent={index === cursor.row}
                  lotId={lot.id}
                  plan={revision.characteristics}
                />
              );
            })}
          </div>
        </div>
        <div className={classes.overlay} style={{ bottom: (rows.length - 1 - cursor.row) * rowHeight }}>
          <input
            ref={input}
            className={of ? classes.field : classes.serialField}
            style={{ '--at': cursor.column } as CSSProperties}
            aria-label={cursor.label}
            aria-describedby="sheet-remark"
            aria-invalid={mark === 'doubt' && settled}
            inputMode={takesDigits ? 'decimal' : 'text'}
            enterKeyHint="next"
            autoComplete="off"
            spellCheck={false}
            readOnly={!takesTyping || of?.planned.kind === 'attribute'}
            value={cursor.text}
            data-reading={of ? true : undefined}
            data-mark={mark === 'doubt' && !settled ? undefined : mark}
            onChange={(event) => cursor.type(event.currentTarget.value)}
            onKeyDown={cursor.onKeyDown}
            onPaste={cursor.onPaste}
            onDoubleClick={cursor.editInPlace}
            onClick={() => cursor.goTo(cursor)}
            onFocus={cursor.onFocus}
            onBlur={cursor.onBlur}
          />
        </div>
      </div>
    </div>
  );
}
