import { commonMessages } from '@gearcheck/messages/screens/common';
import { sheetMessages } from '@gearcheck/messages/screens/sheet';
import type { InspectionPlan, PieceState } from '@gearcheck/standing';
import {
  type Icon,
  IconArrowBackUp,
  IconCheck,
  IconCloudOff,
  IconDots,
  IconFileCheck,
  IconPencil,
  IconQuestionMark,
  IconTool,
  IconTrash,
  IconX,
} from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import { Link } from 'react-router';
import { queryString } from '../../../shared/api';
import { useWords } from '../../../shared/language';
import { serverNow } from '../../../shared/server-clock';
import { useWording } from '../../../shared/wording';
import { refusable } from '../model/refusable';
import { foresee } from '../model/submission';
import { SERIAL, type SheetColumn } from './columns';
import { type Cell, isInDoubt, type Judge } from './judge-row';
import { hasTexts, type Row } from './rows';
import classes from './sheet.module.css';
import { rowSubmission } from './use-sheet';

const SHAPES: Record<PieceState | 'doubt', Icon> = {
  good: IconCheck,
  rejected: IconX,
  incomplete: IconDots,
  rework: IconTool,
  concession: IconFileCheck,
  scrap: IconTrash,
  return: IconArrowBackUp,
  void: IconTrash,
  doubt: IconQuestionMark,
};

/** How a cell is marked, beside its colour: see `data-mark` in the styles. */
export function markOf(cell: Cell): 'doubt' | 'out' | undefined {
  if (isInDoubt(cell)) return 'doubt';
  return (cell.typed?.judged ?? cell.reading)?.verdict === 'fail' ? 'out' : undefined;
}

interface Props extends Omit<Row, 'doubt'> {
  index: number;
  isDoubted: boolean;
  lotId: string;
  plan: InspectionPlan;
  columns: SheetColumn[];
  judge: Judge;
  enters: boolean;
  isCurrent: boolean;
}

/** One piece. A typed row shows where the piece will stand once it is saved. */
export const SheetLine = memo(function SheetLine(props: Props): ReactNode {
  const { index, serial, piece, draft, isDoubted, lotId, plan, columns, judge, enters, isCurrent } = props;
  const t = useWords(sheetMessages);
  const common = useWords(commonMessages);
  const { term, reading: worded, dateTime } = useWording();
  const judged = judge(props);
  const isTyped = hasTexts(draft);
  const standing = (): PieceState | 'doubt' | undefined => {
    if (!isTyped) return piece?.state;
    const coming = refusable(() =>
      foresee(plan, rowSubmission(lotId, props, judged), serverNow().toISOString()),
    );
    return coming.value?.state ?? 'doubt';
  };
  const isUnsure = isDoubted || judged.cells.some(isInDoubt);
  const state = isUnsure ? 'doubt' : standing();
  const Shape = state && SHAPES[state];
  const stateName = state && (state === 'doubt' ? t('check') : term(`piece.${state}`));
  const stored = piece?.stored;
  const notes = [
    stored?.reworked && state !== 'rework' && common('wasReworked'),
    stored?.cleared && common('cleared'),
    stored && `${dateTime(stored.latestAt)}, ${stored.latestBy}`,
  ];
  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      className={classes.row}
      style={{ top: `calc(var(--row) * ${index})` }}
      data-row={index}
      data-current={isCurrent || undefined}
    >
      <div
        role="rowheader"
        className={classes.serial}
        title={serial}
        data-column={SERIAL}
        data-offered={(!piece && !draft) || undefined}
      >
        {stored ? (
          <Link to={`/pieces/${stored.id}`} tabIndex={-1}>
            {serial}
          </Link>
        ) : (
          <span>{serial}</span>
        )}
      </div>
      <div role="cell" className={classes.state} title={stateName} data-state={state} data-column={SERIAL}>
        {Shape && <Shape size={18} stroke={3} aria-hidden />}
        <span className={classes.word}>{stateName}</span>
        {isTyped && <IconPencil size={16} role="img" aria-label={t('typed')} />}
        {!isTyped && piece?.unsent && <IconCloudOff size={16} role="img" aria-label={t('unsent')} />}
      </div>
      {judged.cells.map((cell, at) => {
        const { typed, reading, others, free } = cell;
        const { unit = '', kind } = columns[at]?.planned ?? {};
        const mark = markOf(cell);
        // A figure stays as it was typed, while an answer is worded.
        const answer = kind === 'attribute' ? typed?.judged?.value : undefined;
        const value = typed ? answer : reading?.value;
        const text = value ? worded(value, unit) : typed?.typed;
        return (
          <div
            key={at}
            role="cell"
            className={classes.cell}
            title={mark === 'out' ? `${text}: ${t('out')}` : text}
            data-column={at}
            data-mark={mark}
            data-typed={typed ? true : undefined}
            data-former={(!typed && free && reading && enters) || undefined}
          >
            {text}
            {!typed && others.length > 0 && <sup>+{others.length}</sup>}
          </div>
        );
      })}
      <div role="cell" className={classes.tail}>
        {enters && !isTyped && (state === 'incomplete' || state === 'rework') && (
          <Link to={`/lots/${lotId}/entry${queryString({ piece: serial })}`} tabIndex={-1}>
            {t(state === 'rework' ? 'presentAgain' : 'finish')}
          </Link>
        )}
        <span title={notes.filter(Boolean).join(' · ')}>{notes.filter(Boolean).join(' · ')}</span>
      </div>
    </div>
  );
});
