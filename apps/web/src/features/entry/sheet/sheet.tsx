import type { AwaitedPieces, Lot, Revision } from '@gearcheck/contracts';
import { entryMessages } from '@gearcheck/messages/screens/entry';
import { sheetMessages } from '@gearcheck/messages/screens/sheet';
import { assertOpen } from '@gearcheck/standing';
import { Alert, Button, Group, NativeSelect, Paper, Text, TextInput, Title } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { Empty } from '../../../shared/empty';
import { useWords } from '../../../shared/language';
import { useFieldFlow } from '../../../shared/readings/field-flow';
import { useSession } from '../../../shared/session';
import { refusalOf, rulesOf } from '../../../shared/standing';
import { useUrlQuery } from '../../../shared/url-query';
import { useKept } from '../../../shared/kept-store';
import { SerialGaugeButton } from '../serial-gauge-button';
import { faultOfGauges } from '../use-gauges';
import { useObjection } from '../use-objection';
import { useWorkbench } from '../workbench';
import { CellPanel } from './cell-panel';
import { type Direction, doubtsIn, nextWanted, START } from './moves';
import { hasTexts } from './rows';
import { SheetGrid } from './sheet-grid';
import classes from './sheet.module.css';
import { useCursor } from './use-cursor';
import { type Filter, SHOWN, useSheet } from './use-sheet';
import { type SheetCopy, useSheetPieces } from './use-sheet-pieces';

const DIRECTIONS = ['across', 'down'] as const;

interface Props {
  lot: Lot;
  revision: Revision;
  awaited: AwaitedPieces;
  copy: SheetCopy;
}

export function Sheet({ lot, revision, awaited, copy }: Props): ReactNode {
  const t = useWords(sheetMessages);
  const entry = useWords(entryMessages);
  const word = useObjection();
  const { user, may } = useSession();
  const [query] = useUrlQuery();
  const input = useRef<HTMLInputElement>(null);
  const section = useRef<HTMLDivElement>(null);
  const foot = useRef<HTMLDivElement>(null);
  const saveButton = useRef<HTMLButtonElement>(null);
  const flow = useFieldFlow();
  const workbench = useWorkbench(lot, revision);
  const ended = refusalOf(() => assertOpen(rulesOf(lot)));
  const enters = may('inspector') && !ended;
  const [filter, setFilter] = useState<Filter>({ search: '', shown: 'all' });
  const [direction, setDirection] = useKept<Direction>(`direction.${user.id}`, 'across');
  const pieces = useSheetPieces(lot.id, revision.characteristics, copy);
  const sheet = useSheet(workbench, pieces, awaited, filter, enters);
  const { rows, columns, judge, saving } = sheet;

  const typed = useMemo(
    () => rows.filter(({ id, draft }) => hasTexts(draft) && !saving.has(id)),
    [rows, saving],
  );
  const doubts = useMemo(() => doubtsIn({ rows, columns, judge }), [rows, columns, judge]);
  const out = typed.filter((row) => judge(row).cells.some((cell) => cell.typed?.judged?.verdict === 'fail'));
  const entries = typed.flatMap((row) => judge(row).entries);
  const objection = typed.length > 0 ? (ended ?? faultOfGauges(workbench.gauges, entries)) : undefined;

  const cursor = useCursor(sheet, {
    input,
    enters,
    direction,
    isFiltered: filter.search.trim() !== '' || filter.shown !== 'all',
    onEnd: () => showDoubt() || saveButton.current?.focus(),
    onSave: save,
    onLeave: () => foot.current?.querySelector<HTMLElement>('[data-answer], [data-save], a')?.focus(),
  });

  function showDoubt(): boolean {
    if (doubts[0]) cursor.goTo(doubts[0]);
    return doubts.length > 0;
  }

  function save(): void {
    if (!enters || saving.size > 0 || objection || showDoubt() || typed.length === 0) return;
    cursor.tell(undefined);
    void sheet
      .save(typed)
      .then((isWhole) => isWhole || cursor.tell({ text: entry('notStored'), isRefusal: true }));
  }

  const begin = useEffectEvent(() => {
    if (query.sheet === undefined) return;
    section.current?.scrollIntoView();
    cursor.goTo(cursor);
  });
  useEffect(() => begin(), []);

  // From the save button the way goes on to whatever is to be measured next.
  useDidUpdate(() => {
    if (saving.size > 0 || document.activeElement !== saveButton.current) return;
    const next = nextWanted(sheet, cursor, direction) ?? nextWanted(sheet, START, 'across');
    if (next) cursor.goTo(next);
  }, [saving]);

  const clearAll = (): void =>
    cursor.replace(
      Object.fromEntries(Object.keys(sheet.drafts).map((id) => [id, undefined])),
      t('cleared', { count: typed.length }),
    );
  const alerts = [flow.stray && entry('stray', { text: flow.stray }), objection && word(objection)];
  return (
    <Paper ref={section} component="section" className={classes.section} data-kept>
      <Group gap="xs" p="sm">
        <Title order={2} mr="auto">
          {t('title')}
        </Title>
        <TextInput
          type="search"
          className={classes.tool}
          aria-label={t('search')}
          placeholder={t('search')}
          leftSection={<IconSearch size={18} />}
          value={filter.search}
          onChange={({ currentTarget: { value } }) => setFilter({ ...filter, search: value })}
          onKeyDown={({ key }) => key === 'Enter' && cursor.goTo({ row: 0, column: cursor.column })}
        />
        <NativeSelect
          className={classes.tool}
          aria-label={t('show')}
          data={SHOWN.map((value) => ({ value, label: t(`show.${value}`) }))}
          value={filter.shown}
          onChange={(event) =>
            setFilter({ ...filter, shown: SHOWN[event.currentTarget.selectedIndex] ?? 'all' })
          }
        />
        {enters && (
          <NativeSelect
            aria-label={t('direction')}
            data={DIRECTIONS.map((value) => ({ value, label: t(`direction.${value}`) }))}
            value={direction}
            onChange={(event) => setDirection(DIRECTIONS[event.currentTarget.selectedIndex] ?? 'across')}
          />
        )}
        {enters && <SerialGaugeButton />}
      </Group>
      {rows.length === 0 ? (
        <Empty>{t(pieces.length > 0 || enters ? 'noneFound' : 'noPieces')}</Empty>
      ) : (
        <>
          <SheetGrid sheet={sheet} cursor={cursor} input={input} workbench={workbench} enters={enters} />
          <div ref={foot} className={classes.foot}>
            <CellPanel sheet={sheet} cursor={cursor} workbench={workbench} enters={enters} />
            {(enters || typed.length > 0) && (
              <Group gap="xs" justify="flex-end" onKeyDown={flow.onKeyDown}>
                {out.length > 0 && (
                  <Text size="sm" fw={700} c="var(--mantine-color-red-text)">
                    {t('tally', { count: out.length })}
                  </Text>
                )}
                {doubts.length > 0 && cursor.settled && (
                  <Button color="orange" onClick={showDoubt}>
                    {t('toCheck', { count: doubts.length })}
                  </Button>
                )}
                {typed.length > 0 && saving.size === 0 && (
                  <Button variant="default" onClick={clearAll}>
                    {t('clearAll')}
                  </Button>
                )}
                <Button ref={saveButton} onClick={save} data-save>
                  {t('save', { count: typed.length })}
                </Button>
              </Group>
            )}
          </div>
        </>
      )}
      {alerts.filter(Boolean).map((text) => (
        <Alert key={text} color="red" p="xs">
          {text}
        </Alert>
      ))}
      {copy.stale && (
        <Text size="sm" c="dimmed" px="sm" pb="xs">
          {t('stale')}
        </Text>
      )}
    </Paper>
  );
}
