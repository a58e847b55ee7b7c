import type { Revision, Statistics } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { reportsScreenMessages } from '@gearcheck/messages/screens/reports';
import { statisticsMessages } from '@gearcheck/messages/screens/statistics';
import type { Characteristic } from '@gearcheck/tolerance/core';
import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { PeriodFields } from '../../shared/piece-filters';
import { useUrlQuery } from '../../shared/url-query';
import { useWording } from '../../shared/wording';
import { OperationSelect } from './piece-choice';
import { type Option, UrlSelect } from './url-select';

const SUBGROUP_SIZES = ['1', '2', '3', '4', '5', '6', '8', '10'];

interface Props {
  revision: Revision;
  planned: Characteristic;
  statistics?: Statistics;
  /** The series before it was narrowed to a machine, an operator or a lot. */
  pieces: Statistics['values'];
}

/** Which readings the page shows, and how they are grouped. */
export function SeriesChoice({ revision, planned, statistics, pieces }: Props): ReactNode {
  const t = useWords(statisticsMessages);
  const reports = useWords(reportsScreenMessages);
  const common = useWords(commonMessages);
  const { name, setup } = useWording();
  const [query] = useUrlQuery();
  const measured = planned.kind === 'measured';
  /** A filter in force is always offered, so that it can be taken off. */
  const narrowing = (filter: 'machine' | 'operator' | 'lotId', label: string, found: Option[]): ReactNode => {
    const choices = new Map(found);
    const chosen = query[filter];
    if (chosen === undefined && choices.size < 2) return null;
    if (chosen !== undefined && !choices.has(chosen))
      choices.set(chosen, filter === 'lotId' ? t('oneLot') : chosen || common('notGiven'));
    return <UrlSelect name={filter} label={label} options={[[undefined, t('all')], ...choices]} />;
  };
  const namesOf = (field: 'machine' | 'operator'): Option[] =>
    [...new Set(pieces.map((piece) => piece[field]))]
      .sort((a, b) => a.localeCompare(b, document.documentElement.lang, { numeric: true }))
      .map((value) => [value, value || common('notGiven')]);
  const sizes = [...new Set([...SUBGROUP_SIZES, query.subgroupSize ?? '1'])];
  return (
    <Group align="flex-end" gap="xs">
      <OperationSelect revision={revision} />
      <UrlSelect
        name="key"
        label={common('characteristic')}
        resets={['position', 'variant']}
        options={revision.characteristics.map((item) => [item.key, name(item)])}
      />
      {measured && (
        <UrlSelect
          name="position"
          label={reports('position')}
          otherwise="1"
          options={Array.from({ length: planned.positions }, (_, at) => [String(at + 1), String(at + 1)])}
        />
      )}
      <UrlSelect
        name="variant"
        label={reports('setUp')}
        otherwise={statistics?.variant}
        options={(statistics?.variants ?? []).map((item) => [
          item.variant,
          `${setup(item.setup)} (${item.n})`,
        ])}
      />
      {narrowing('machine', common('machine'), namesOf('machine'))}
      {narrowing('operator', common('operator'), namesOf('operator'))}
      {narrowing('lotId', common('lot'), pieces.map(({ lotId, lot }): Option => [lotId, lot]).reverse())}
      <Group gap="xs" align="flex-start">
        <PeriodFields />
      </Group>
      {measured && (
        <>
          <UrlSelect
            name="splitBy"
            label={t('split')}
            options={[
              [undefined, t('noSplit')],
              ['machine', reports('by.machine')],
              ['operator', reports('by.operator')],
            ]}
          />
          <UrlSelect
            name="subgroupSize"
            label={reports('subgroup')}
            otherwise="1"
            options={sizes.map((size) => [size, size])}
          />
          <UrlSelect
            name="subgroups"
            label={t('subgroups')}
            options={[
              [undefined, t('consecutive')],
              ['lot', t('withinLots')],
            ]}
          />
        </>
      )}
    </Group>
  );
}
