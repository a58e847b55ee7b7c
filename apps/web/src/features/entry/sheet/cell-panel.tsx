import { entryMessages } from '@gearcheck/messages/screens/entry';
import { sheetMessages } from '@gearcheck/messages/screens/sheet';
import { entryOf, type Reading } from '@gearcheck/standing';
import { attempt, judgeReading } from '@gearcheck/tolerance/core';
import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useWords } from '../../../shared/language';
import { entryRow } from '../../../shared/readings/entry-row';
import { ignoreEnter } from '../../../shared/readings/field-flow';
import { useWording } from '../../../shared/wording';
import { CharacteristicHeading } from '../characteristic-heading';
import { useObjection } from '../use-objection';
import type { Workbench } from '../workbench';
import { draftOf, withKept } from './rows';
import classes from './sheet.module.css';
import type { Cursor } from './use-cursor';
import type { SheetModel } from './use-sheet';

interface Props {
  sheet: SheetModel;
  cursor: Cursor;
  workbench: Workbench;
  enters: boolean;
}

/** What there is to say of the cell in use, and whether that keeps it from being saved. */
function useRemark({ at, of, cell, settled }: Cursor): { text: string; blocks?: boolean } {
  const t = useWords(sheetMessages);
  const entry = useWords(entryMessages);
  const word = useObjection();
  const { describe, quantity, excess, term, range } = useWording();
  if (!at) return { text: '' };
  const { serial, doubt } = at;
  if (doubt && (settled || of) && !cell?.typed?.queried && !cell?.typed?.error) {
    const { kind, meant = '' } = doubt;
    const text = kind === 'otherLayout' ? entry(kind, { serial, meant }) : t(`doubt.${kind}`, { serial });
    return { text, blocks: true };
  }
  if (!of || !cell) return { text: '' };
  const { planned } = of;
  const { unit } = planned;
  const { typed, reading, others, free } = cell;
  const shown = ({ value }: Pick<Reading, 'value'>): string => quantity(value, unit);
  const refusal = at.piece?.known().refusal;
  if (typed && !free)
    return {
      text: refusal ? word(refusal) : t('filled', { value: reading ? shown(reading) : '' }),
      blocks: true,
    };
  if (typed?.error) return { text: settled ? describe(typed.error.toMessage()) : '', blocks: true };
  if (typed?.queried)
    return {
      text: settled ? entry('implausible', { value: shown({ value: typed.queried }) }) : '',
      blocks: true,
    };
  if (!typed && free && reading) return { text: t('former', { value: shown(reading) }) };

  // A saved failure carries the limits that judged it, which another set-up may have moved.
  const limits = reading?.verdict === 'fail' ? { lower: reading.lower, upper: reading.upper } : undefined;
  const judged =
    typed?.judged ??
    (reading &&
      limits &&
      attempt(() => judgeReading({ ...planned, ...limits, guardBand: undefined }, reading.value)).value);
  const value = judged ?? reading;
  const parts = [
    value && shown(value),
    judged && excess(judged, unit),
    !typed && limits && planned.kind === 'measured' && range(limits, unit),
    typed?.judged?.remedy && term(`remedy.${typed.judged.remedy}`),
    typed?.judged?.inGuardBand && entry('inGuardBand'),
    others.length > 0 && t('others', { values: others.map(shown).join('; ') }),
  ];
  return { text: parts.filter(Boolean).join(' · ') };
}

/** Under the sheet: the characteristic in use with its gauge, and the cell's remark with its ways out. */
export function CellPanel({ sheet, cursor, workbench, enters }: Props): ReactNode {
  const t = useWords(sheetMessages);
  const entry = useWords(entryMessages);
  const { term } = useWording();
  const { at, of, cell, notice, settled } = cursor;
  const remark = useRemark(cursor);
  if (!at) return null;

  const action = (label: string, act: () => void, color?: string): ReactNode => (
    <Button
      key={label}
      variant={color ? 'outline' : 'default'}
      color={color}
      onClick={act}
      data-answer
      onKeyDown={ignoreEnter}
    >
      {label}
    </Button>
  );
  const here = (act: () => void) => (): void => {
    act();
    cursor.goTo(cursor);
  };
  const queried = settled && cell?.free ? cell.typed?.queried : undefined;
  const keep = (): void => {
    if (of && queried) sheet.change({ [at.id]: withKept(draftOf(at), of.planned.key, queried) });
  };
  const callNew = (): void => sheet.change({ [at.id]: { ...draftOf(at), saidNew: at.serial.trim() } });
  const clear = (): void => cursor.replace({ [at.id]: undefined }, t('cleared', { count: 1 }));
  const { kind, meant } = at.doubt ?? {};
  const isAnswer = of?.planned.kind === 'attribute' && cursor.takesTyping;
  const advice = enters ? t(isAnswer ? 'answerKeys' : 'keys') : '';
  return (
    <div className={classes.panel}>
      {enters && of && (
        <div className={classes.about}>
          <CharacteristicHeading
            key={of.planned.key}
            row={entryRow(
              of.planned,
              entryOf(workbench.settings, of.planned.key),
              undefined,
              at.piece?.known().open,
            )}
            demanded={at.piece?.known().demanded.includes(of.planned.key)}
            {...workbench}
          />
        </div>
      )}
      <Group gap="xs" className={classes.remark}>
        <div role="status" id="sheet-remark">
          {notice && (
            <Text size="sm" fw={600} c={notice.isRefusal ? 'var(--mantine-color-red-text)' : undefined}>
              {notice.text}
            </Text>
          )}
          {remark.text ? (
            <Text size="sm" fw={600} c={remark.blocks ? 'var(--mantine-color-orange-text)' : undefined}>
              {remark.text}
            </Text>
          ) : (
            !notice && (
              <Text size="sm" c="dimmed" visibleFrom="sm">
                {advice}
              </Text>
            )
          )}
        </div>
        {queried && action(entry('keepReading'), here(keep), 'orange')}
        {meant && action(entry('itIsPiece', { serial: meant }), cursor.joinPiece, 'orange')}
        {(kind === 'otherLayout' || kind === 'vanished') && action(entry('itIsNew'), here(callNew), 'orange')}
        {isAnswer &&
          (['pass', 'fail'] as const).map((verdict) =>
            action(
              term(`verdict.${verdict}`),
              here(() => cursor.type(verdict)),
              verdict === 'pass' ? 'green' : 'red',
            ),
          )}
        {notice?.undo && action(t('undo'), here(cursor.undo))}
        {at.draft && remark.blocks && settled && action(t('clearRow'), here(clear))}
        {at.piece?.stored && !(enters && cell?.free) && (
          <Button component={Link} to={`/pieces/${at.piece.stored.id}`} variant="default">
            {t('openPiece', { serial: at.serial })}
          </Button>
        )}
      </Group>
    </div>
  );
}
