import { entryOf, type PieceRecord } from '@gearcheck/standing';
import type { Characteristic } from '@gearcheck/tolerance/core';
import { memo, type ReactNode, useMemo } from 'react';
import { usePicked } from '../../shared/kept-store';
import { useWording } from '../../shared/wording';
import { CharacteristicHeading } from './characteristic-heading';
import type { DraftStore } from './draft';
import { SeriesButton } from './evidence/series-button';
import { PositionFields } from '../../shared/readings/position-fields';
import { type BenchSetting, entryRow, type Typing } from '../../shared/readings/entry-row';
import type { Workbench } from './workbench';
import classes from './entry.module.css';

interface Props extends Pick<Workbench, 'revision' | 'gauges' | 'setUp'> {
  planned: Characteristic;
  bench?: BenchSetting;
  store: DraftStore;
  continued?: PieceRecord;
  wanted: boolean;
  demanded?: boolean;
  onType: (key: string, typing: Typing) => void;
}

/** Follows its own part of the draft, so that a keystroke renders only the characteristic that it changed. */
export const CharacteristicRow = memo(function CharacteristicRow({
  planned,
  bench,
  store,
  continued,
  wanted,
  demanded,
  onType,
  revision,
  gauges,
  setUp,
}: Props): ReactNode {
  const { name } = useWording();
  const typing = usePicked(store, ({ typed }) => entryOf(typed, planned.key));
  const row = entryRow(planned, bench, typing, continued);
  const { characteristic, mode } = row;
  const offersSeries = planned.series !== undefined && row.earlier.length === 0;
  const series = typing?.series;
  // Typing changes nothing in the heading.
  const heading = useMemo(
    () => (
      <CharacteristicHeading
        underFeature={planned.feature !== undefined}
        row={{ characteristic, mode, bench: bench ?? {} }}
        demanded={demanded}
        revision={revision}
        gauges={gauges}
        setUp={setUp}
      >
        {offersSeries && (
          <SeriesButton revision={revision} planned={planned} series={series} mode={mode} onType={onType} />
        )}
      </CharacteristicHeading>
    ),
    [planned, characteristic, mode, bench, demanded, revision, gauges, setUp, offersSeries, series, onType],
  );
  const isWide = row.fields.length > (planned.kind === 'attribute' ? 1 : 2);
  return (
    <div className={classes.row} data-characteristic={planned.key} data-wide={isWide || undefined}>
      {heading}
      <PositionFields
        row={row}
        label={name(planned)}
        group={planned.key}
        wanted={wanted}
        onChange={(changed) => onType(planned.key, changed)}
      />
    </div>
  );
});
