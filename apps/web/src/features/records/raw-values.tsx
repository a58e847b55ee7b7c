import type { InspectionResult, Revision } from '@gearcheck/contracts';
import { recordsMessages } from '@gearcheck/messages/screens/records';
import { seriesScreenMessages } from '@gearcheck/messages/screens/series';
import { deriveReading, toothingOf } from '@gearcheck/tolerance';
import { attempt, type Characteristic, type DerivedReading, type RawSeries } from '@gearcheck/tolerance/core';
import { SimpleGrid, Text } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { useWords } from '../../shared/language';
import { SeriesPlot } from '../../shared/series-plot';
import { TraceChart } from '../../shared/trace-chart';
import { useWording } from '../../shared/wording';

interface Props {
  revision: Revision;
  planned: Characteristic;
  series: RawSeries;
}

const derivedFrom = ({ revision, planned, series }: Props): DerivedReading | undefined =>
  attempt(() => deriveReading(toothingOf(revision, planned.key).spec, planned, series)).value;

/** The raw values behind a computed reading, and their curve. A trace's is too wide for a cell: see `RecordTraces`. */
export function RawValues(props: Props): ReactNode {
  const t = useWords(recordsMessages);
  const words = useWords(seriesScreenMessages);
  const { decimal } = useWording();
  const [opened, setOpened] = useState(false);
  const { values, at, indexed } = props.series;
  const rule = props.planned.series;
  if (rule?.method === 'ratio')
    return (
      <Text span size="sm" c="dimmed">
        {' '}
        ({values.map(decimal).join(' / ')})
      </Text>
    );
  return (
    <details onToggle={(event) => setOpened(event.currentTarget.open)}>
      <summary style={{ whiteSpace: 'nowrap' }}>{t('rawValues', { count: values.length })}</summary>
      {!rule?.trace && <SeriesPlot plot={derivedFrom(props)?.plot ?? []} />}
      {(opened || !rule?.trace) && (
        <Text size="sm" maw={560} mah={240} tabIndex={0} style={{ overflowY: 'auto' }}>
          {indexed && `${words('index')}: `}
          {values
            .map((value, index) => (at ? `${decimal(at[index] ?? '')}: ` : '') + decimal(value))
            .join('; ')}
        </Text>
      )}
    </details>
  );
}

function SavedTrace({ revision, planned, series }: Props): ReactNode {
  const t = useWords(seriesScreenMessages);
  const derived = useMemo(() => derivedFrom({ revision, planned, series }), [revision, planned, series]);
  const kind = planned.series?.trace;
  if (!derived || !kind) return null;
  return (
    <div>
      <Text fw={600}>{[planned.feature?.name, t(`trace.${kind}`)].filter(Boolean).join(': ')}</Text>
      <TraceChart derived={derived} kind={kind} />
    </div>
  );
}

/** Each trace of a record once, however many readings it gave. */
export function RecordTraces({
  revision,
  rows,
}: {
  revision: Revision;
  rows: { planned: Characteristic; result: InspectionResult }[];
}): ReactNode {
  const traces = new Map<string, Props>();
  for (const { planned, result } of rows)
    for (const { series } of result.readings) {
      const kind = planned.series?.trace;
      if (series && kind)
        traces.set([planned.feature?.key, kind, series.values].join(), { revision, planned, series });
    }
  if (traces.size === 0) return null;
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} mt="md">
      {[...traces.values()].map((trace, index) => (
        <SavedTrace key={index} {...trace} />
      ))}
    </SimpleGrid>
  );
}
