import type { Revision } from '@gearcheck/contracts';
import { describeClass } from '@gearcheck/messages';
import { deriveReading, toothingOf } from '@gearcheck/tolerance';
import {
  canJudge,
  type Characteristic,
  classReached,
  type DerivedReading,
  featureKey,
  PITCH_METHODS,
  type RawSeries,
} from '@gearcheck/tolerance/core';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage } from '../../../shared/language';
import { useWording } from '../../../shared/wording';
import { ComputedValue } from './computed-value';

export interface SeriesResult extends DerivedReading {
  item: Characteristic;
}

/** Equal for the checks that one measurement gives. */
const measurementOf = ({ key, series }: Characteristic): string => {
  const isPitch = series && PITCH_METHODS.includes(series.method);
  const shared = isPitch ? `pitch ${series.count}` : series?.trace;
  return shared ? `${featureKey(key)} ${shared}` : key;
};

/** The checks that the raw values of `planned` also give, with it among them. */
export const measuredTogether = ({ characteristics }: Revision, planned: Characteristic): Characteristic[] =>
  characteristics.filter(
    (item) => item.key === planned.key || (canJudge(item) && measurementOf(item) === measurementOf(planned)),
  );

export const deriveAll = (revision: Revision, items: Characteristic[], raw: RawSeries): SeriesResult[] =>
  items.map((item) => ({ item, ...deriveReading(toothingOf(revision, item.key).spec, item, raw) }));

export function SeriesResults({ results }: { results: SeriesResult[] }): ReactNode {
  const { language } = useLanguage();
  const { ownName } = useWording();
  return (
    <div role="status">
      {results.map(({ item, value }) => {
        const reached = describeClass(item, classReached(item, [{ value }]), language);
        return (
          <Text key={item.key}>
            {results.length > 1 && `${ownName(item)}: `}
            <ComputedValue item={item} value={value} />
            {reached && `, ${reached}`}
          </Text>
        );
      })}
    </div>
  );
}
