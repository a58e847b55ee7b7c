import '@gearcheck/messages/planning';
import { seriesScreenMessages } from '@gearcheck/messages/screens/series';
import { attempt, InputError, parseNumber } from '@gearcheck/tolerance/core';
import {
  Alert,
  Button,
  FileButton,
  Group,
  NativeSelect,
  Radio,
  SimpleGrid,
  Textarea,
  TextInput,
} from '@mantine/core';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { FormDialog } from '../../../shared/form-dialog';
import { useWords } from '../../../shared/language';
import { ProblemAlert } from '../../../shared/problem';
import { TraceChart } from '../../../shared/trace-chart';
import { useWording } from '../../../shared/wording';
import type { SeriesProps } from './series-button';
import { deriveAll, measuredTogether, SeriesResults } from './series-results';
import { seriesText } from './series-text';
import {
  decodeTrace,
  evenlySpaced,
  likelyAxis,
  readTraceTable,
  type TraceAxis,
  traceSeries,
  type TraceTable,
  type TraceUnit,
  unitNamedIn,
} from './trace-text';

const MAX_FILE_MEGABYTES = 2;
const AXES = { profile: ['roll', 'diameter', 'angle'], helix: ['face', 'middle'] } as const;

/** What the inspector has said about one text. Another text may come from another machine, so it starts afresh. */
interface Answers {
  unit?: TraceUnit;
  axis?: TraceAxis;
  positions?: string;
  deviations?: string;
  first?: string;
  last?: string;
}

const LINES_QUOTED = 3;

/** Quotes the lines nearest to the points, so that a damaged point is never dropped unseen. */
function LeftOut({ above, below }: TraceTable): ReactNode {
  const t = useWords(seriesScreenMessages);
  const quoted = [...above.slice(-LINES_QUOTED), ...below.slice(0, LINES_QUOTED)];
  const more = above.length + below.length - quoted.length;
  if (quoted.length === 0) return null;
  const hasFigures = quoted.some(({ text }) => /\d/.test(text));
  return (
    <Alert color={hasFigures ? 'yellow' : 'gray'} role="note" p="xs" className="typed-text">
      <b>{t('leftOut')}</b>
      {quoted.map((quote) => (
        <div key={quote.line}>{t('leftOutLine', { line: String(quote.line), text: quote.text })}</div>
      ))}
      {more > 0 && t('leftOutMore', { count: more })}
    </Alert>
  );
}

/** A profile or helix trace, which gives the total, form and slope deviations together. */
export default function TraceDialog({
  revision,
  planned,
  series,
  onType,
  onClose,
}: SeriesProps & { onClose: () => void }): ReactNode {
  const t = useWords(seriesScreenMessages);
  const wording = useWording();
  const { setup } = planned;
  const kind = planned.series?.trace ?? 'helix';
  const [text, setText] = useState(() => (series ? seriesText(series.raw) : ''));
  const [answers, setAnswers] = useState<Answers>(series ? { unit: 'mm', axis: AXES[kind][0] } : {});
  const [fileError, setFileError] = useState<InputError>();
  const [submitted, setSubmitted] = useState(false);
  const resetFile = useRef<() => void>(null);
  const answer = (given: Answers): void => setAnswers({ ...answers, ...given });
  const items = useMemo(() => measuredTogether(revision, planned), [revision, planned]);
  const table = useMemo(() => (text.trim() ? attempt(() => readTraceTable(text)) : undefined), [text]);
  const columns = table?.value?.columns ?? [];
  const chosen = (index?: string): (typeof columns)[number] | undefined =>
    index ? columns[Number(index)] : undefined;
  const positions = columns.length > 2 ? chosen(answers.positions) : columns.at(-2);
  const deviations = columns.length > 2 ? chosen(answers.deviations) : columns.at(-1);
  const unit = answers.unit ?? unitNamedIn(deviations?.heading ?? '');
  const axis = answers.axis ?? (positions ? likelyAxis(positions, setup) : AXES[kind][0]);
  const { first, last } = answers;
  const outcome = useMemo(() => {
    if (!deviations || !unit || !(positions ?? (first && last))) return undefined;
    return attempt(() => {
      const [from = 0, to = 0] = positions ? [] : [first, last].map((end) => Number(parseNumber(end ?? '')));
      const along = positions?.values ?? evenlySpaced(from, to, deviations.values.length);
      const raw = traceSeries(along, deviations.values, { axis, unit }, setup);
      return { raw, results: deriveAll(revision, items, raw) };
    });
  }, [positions, deviations, unit, axis, first, last, setup, revision, items]);
  const found = outcome?.value;

  const replace = (next: string): void => {
    setText(next);
    setAnswers({});
    setFileError(undefined);
    setSubmitted(false);
  };
  const open = async (file: File | null): Promise<void> => {
    if (!file) return;
    const fits = file.size <= MAX_FILE_MEGABYTES * 2 ** 20;
    const content = fits ? decodeTrace(new Uint8Array(await file.arrayBuffer())) : undefined;
    resetFile.current?.();
    if (content?.trim() && !content.includes('\0')) return replace(content);
    setFileError(new InputError('trace.notText', { name: file.name, megabytes: MAX_FILE_MEGABYTES }));
  };
  const apply = (): void => {
    setSubmitted(true);
    if (table && !found) return;
    if (found)
      for (const { item, value } of found.results)
        onType(item.key, { texts: [], series: { raw: found.raw, value } });
    else if (series) for (const { key } of items) onType(key, { texts: [] });
    onClose();
  };
  const lacking = (given: unknown): string | false => submitted && !given && t('needed');
  return (
    <FormDialog
      title={t(`trace.${kind}`)}
      size="xl"
      submitLabel={t('use')}
      onSubmit={apply}
      onClose={onClose}
    >
      <Textarea
        label={t('values.trace')}
        description={t('traceAdvice')}
        rows={3}
        wrap="off"
        spellCheck={false}
        value={text}
        data-autofocus
        onChange={(event) => replace(event.currentTarget.value)}
      />
      <Group>
        <FileButton resetRef={resetFile} onChange={(file) => void open(file)}>
          {(props) => (
            <Button variant="default" {...props}>
              {t('openFile')}
            </Button>
          )}
        </FileButton>
        {text && (
          <Button variant="subtle" onClick={() => replace('')}>
            {t('clearTrace')}
          </Button>
        )}
      </Group>
      {columns.length > 0 && (
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          {columns.length > 2 &&
            (['positions', 'deviations'] as const).map((role) => (
              <NativeSelect
                key={role}
                label={t(`column.${role}`)}
                data={[
                  { value: '', label: '' },
                  ...columns.map(({ heading }, index) => ({
                    value: String(index),
                    label: `${index + 1}. ${heading}`,
                  })),
                ]}
                value={answers[role] ?? ''}
                error={lacking(answers[role])}
                onChange={(event) => answer({ [role]: event.currentTarget.value })}
              />
            ))}
          {columns.length === 1 &&
            (['first', 'last'] as const).map((end) => (
              <TextInput
                key={end}
                label={t(`position.${end}`)}
                autoComplete="off"
                value={answers[end] ?? ''}
                error={lacking(answers[end])}
                onChange={(event) => answer({ [end]: event.currentTarget.value })}
              />
            ))}
          <NativeSelect
            label={t('axis')}
            data={AXES[kind].map((value) => ({ value, label: t(`axis.${value}`) }))}
            value={axis}
            onChange={(event) => answer({ axis: event.currentTarget.value as TraceAxis })}
          />
          <Radio.Group
            label={t('deviationUnit')}
            value={unit ?? null}
            error={lacking(unit)}
            onChange={(value) => answer({ unit: value })}
          >
            <Group mih="var(--touch-target)">
              {['µm', 'mm'].map((value) => (
                <Radio key={value} value={value} label={wording.unit(value)} />
              ))}
            </Group>
          </Radio.Group>
        </SimpleGrid>
      )}
      {table?.value && <LeftOut {...table.value} />}
      <ProblemAlert error={fileError ?? table?.error ?? outcome?.error} />
      {found?.results[0] && (
        <>
          <SeriesResults results={found.results} />
          <TraceChart derived={found.results[0]} kind={kind} />
        </>
      )}
    </FormDialog>
  );
}
