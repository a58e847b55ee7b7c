import { seriesScreenMessages } from '@gearcheck/messages/screens/series';
import { attempt, PITCH_METHODS } from '@gearcheck/tolerance/core';
import { Checkbox, SegmentedControl, Textarea } from '@mantine/core';
import { type ReactNode, useRef, useState } from 'react';
import { FormDialog } from '../../../shared/form-dialog';
import { useWords } from '../../../shared/language';
import { ProblemAlert } from '../../../shared/problem';
import { MODE_UNITS } from '../../../shared/readings/typed-reading';
import { SeriesPlot } from '../../../shared/series-plot';
import { useWording } from '../../../shared/wording';
import type { SeriesProps } from './series-button';
import { deriveAll, measuredTogether, SeriesResults } from './series-results';
import { inOwnUnit, readSeriesText, seriesText } from './series-text';

const FEWEST_VALUES = 3;

/** Dial or comparator readings, one for each tooth, or the measured points of a profile. */
export default function SeriesDialog({
  revision,
  planned,
  series,
  mode,
  onType,
  onClose,
}: SeriesProps & { onClose: () => void }): ReactNode {
  const t = useWords(seriesScreenMessages);
  const { name, ownName, unit } = useWording();
  const { method = 'runout', count = 0 } = planned.series ?? {};
  const [text, setText] = useState(series ? seriesText(series.raw) : '');
  const [submitted, setSubmitted] = useState(false);
  const [indexed, setIndexed] = useState(series?.raw.indexed ?? false);
  const [fillsOthers, setFillsOthers] = useState(true);
  const others = measuredTogether(revision, planned).filter(({ key }) => key !== planned.key);
  const field = useRef<HTMLTextAreaElement>(null);
  // A profile's points are coordinates from a machine, and not a dial's divisions.
  const units = planned.unit === 'mm' && method !== 'profile' ? ['mm', 'µm'] : [planned.unit];
  const [typedUnit, setTypedUnit] = useState(
    (!series && units.find((item) => item === MODE_UNITS[mode])) || planned.unit,
  );
  const isBlank = text.trim() === '';
  const filled = fillsOthers ? [planned, ...others] : [planned];
  const typed = attempt(() => readSeriesText(text, method === 'profile'));
  const { value: found, error } = attempt(() => {
    if (typed.error) throw typed.error;
    const raw = inOwnUnit({ ...typed.value, ...(indexed && { indexed }) }, typedUnit, planned.unit);
    return { raw, results: deriveAll(revision, filled, raw) };
  });
  const derived = found?.results[0];
  const given = typed.value?.values.length ?? 0;
  // A series that is still being typed is not told that it is short.
  const expected = count || (method === 'profile' ? 0 : FEWEST_VALUES);

  const apply = (): void => {
    setSubmitted(true);
    if (!found && !isBlank) return;
    if (found)
      for (const { item, value } of found.results)
        onType(item.key, { texts: [], series: { raw: found.raw, value } });
    else if (series) for (const { key } of filled) onType(key, { texts: [] });
    onClose();
  };

  return (
    <FormDialog title={name(planned)} size="lg" submitLabel={t('use')} onSubmit={apply} onClose={onClose}>
      {units.length > 1 && (
        <SegmentedControl
          aria-label={t('typedUnit')}
          data={units.map((value) => ({ value, label: unit(value) }))}
          value={typedUnit}
          onChange={(chosen) => {
            setTypedUnit(chosen);
            field.current?.focus();
          }}
        />
      )}
      {PITCH_METHODS.includes(method) && (
        <SegmentedControl
          aria-label={t('instrument')}
          data={(['comparator', 'index'] as const).map((value) => ({ value, label: t(value) }))}
          value={indexed ? 'index' : 'comparator'}
          onChange={(chosen) => {
            setIndexed(chosen === 'index');
            field.current?.focus();
          }}
        />
      )}
      <Textarea
        ref={field}
        label={t(indexed ? 'values.indexed' : `values.${method}`, { count, unit: unit(typedUnit) })}
        description={count > 0 ? t('given', { given, count }) : method === 'profile' && t('pointsAdvice')}
        rows={4}
        inputMode="text"
        value={text}
        data-autofocus
        onChange={(event) => setText(event.currentTarget.value)}
        onKeyDown={(event) => {
          // A gauge ends each value with Enter, so the last one finishes the series.
          if (event.key !== 'Enter' || count === 0 || !derived) return;
          event.preventDefault();
          apply();
        }}
      />
      {others.length > 0 && (
        <Checkbox
          label={t('fillOthers', { names: others.map(ownName).join('; ') })}
          checked={fillsOthers}
          onChange={(event) => setFillsOthers(event.currentTarget.checked)}
        />
      )}
      {!isBlank && (submitted || given >= expected) && <ProblemAlert error={error} />}
      {found && derived && (
        <>
          <SeriesPlot plot={derived.plot} />
          <SeriesResults results={found.results} />
        </>
      )}
    </FormDialog>
  );
}
