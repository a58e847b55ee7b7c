import { entryOf, type PieceRecord } from '@gearcheck/standing';
import { shallowEqual } from '@mantine/hooks';
import { Fragment, type ReactNode, useMemo } from 'react';
import { usePicked } from '../../shared/kept-store';
import type { Typing } from '../../shared/readings/entry-row';
import { useWording } from '../../shared/wording';
import { CharacteristicRow } from './characteristic-row';
import type { DraftStore } from './draft';
import classes from './entry.module.css';
import { wantedKeys } from './model/wanted';
import { rowsOf } from './prospect';
import type { Workbench } from './workbench';

interface Props {
  workbench: Workbench;
  store: DraftStore;
  continued?: PieceRecord;
  demanded?: string[];
  onType: (key: string, typing: Typing) => void;
}

/** The characteristics of one piece, under their features' headings. */
export function PlanRows({ workbench, store, continued, demanded, onType }: Props): ReactNode {
  const { revision, gauges, settings, setUp } = workbench;
  const { groups } = useWording();
  const features = useMemo(() => groups(revision.characteristics), [groups, revision]);
  const wanted = usePicked(
    store,
    (draft) => wantedKeys(rowsOf(workbench, draft, continued), demanded),
    shallowEqual,
  );
  return features.map(({ heading, items }) => (
    <Fragment key={items[0]?.key}>
      {heading && <h2 className={classes.feature}>{heading}</h2>}
      {items.map((item) => (
        <CharacteristicRow
          key={item.key}
          planned={item}
          bench={entryOf(settings, item.key)}
          store={store}
          continued={continued}
          wanted={wanted.includes(item.key)}
          demanded={demanded?.includes(item.key)}
          onType={onType}
          revision={revision}
          gauges={gauges}
          setUp={setUp}
        />
      ))}
    </Fragment>
  ));
}
