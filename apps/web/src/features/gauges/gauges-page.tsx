import type { Gauge } from '@gearcheck/contracts';
import { DUE_SOON_DAYS } from '@gearcheck/contracts/constants';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { gaugesMessages } from '@gearcheck/messages/screens/gauges';
import { findingMessages } from '@gearcheck/messages/screens/finding';
import { studyMessages } from '@gearcheck/messages/screens/study';
import { Button, Checkbox, Group } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import type { Column } from '../../shared/data-table';
import { Empty } from '../../shared/empty';
import { useWords } from '../../shared/language';
import { Page } from '../../shared/page';
import { PagedList, SearchBox } from '../../shared/paged-list';
import { RowLink } from '../../shared/row-link';
import { useSession } from '../../shared/session';
import { useUrlQuery } from '../../shared/url-query';
import { useWording } from '../../shared/wording';
import { CalibrationDialog } from './calibrations';
import { GaugeDialog } from './gauge-dialog';
import { GaugeStatus } from './gauge-status';
import { StudyOutcomes } from './studies/study-verdict';

export default function GaugesPage(): ReactNode {
  const t = useWords(gaugesMessages);
  const study = useWords(studyMessages);
  const common = useWords(commonMessages);
  const { decimal, unit, limits, day } = useWording();
  const keeps = useSession().may('engineer', 'manager');
  const finding = useWords(findingMessages);
  const [{ due }, change] = useUrlQuery();
  const [editing, setEditing] = useState<{ gauge?: Gauge }>();
  const [calibrating, setCalibrating] = useState<Gauge>();
  const withUnit = (text: string, gauge: Gauge): string =>
    text ? `${text} ${unit(gauge.unit)}`.replaceAll(' ', '\u00a0') : '—';
  const columns: Column<Gauge>[] = [
    {
      title: t('number'),
      cell: ({ id, number, name }) => (
        <>
          <RowLink to={`/gauges/${id}`}>{number}</RowLink>
          <div>{name}</div>
        </>
      ),
    },
    {
      title: t('range'),
      cell: (gauge) => withUnit(limits({ lower: gauge.rangeFrom, upper: gauge.rangeTo }), gauge),
    },
    { title: t('resolution'), cell: (gauge) => withUnit(decimal(gauge.resolution ?? ''), gauge) },
    { title: t('uncertainty'), cell: (gauge) => withUnit(decimal(gauge.uncertainty ?? ''), gauge) },
    {
      title: t('calibrationDue'),
      cell: (gauge) => (
        <Group gap="xs">
          {day(gauge.calibrationDue)}
          <GaugeStatus gauge={gauge} />
        </Group>
      ),
    },
    { title: study('studies'), cell: ({ studies }) => <StudyOutcomes studies={studies} /> },
  ];
  const edit: Column<Gauge> = {
    title: common('actions'),
    align: 'right',
    cell: (gauge) => (
      <Group gap={0} justify="flex-end">
        <Button
          variant="subtle"
          px="xs"
          aria-label={`${t('addCalibration')}: ${gauge.number}`}
          onClick={() => setCalibrating(gauge)}
        >
          {t('addCalibration')}
        </Button>
        <Button
          variant="subtle"
          px="xs"
          aria-label={`${common('edit')}: ${gauge.number}`}
          onClick={() => setEditing({ gauge })}
        >
          {common('edit')}
        </Button>
      </Group>
    ),
  };
  const add = keeps && (
    <Button leftSection={<IconPlus size={18} />} onClick={() => setEditing({})}>
      {t('add')}
    </Button>
  );
  return (
    <Page title={t('title')} actions={add}>
      <Group>
        <SearchBox label={t('search')} />
        <Checkbox
          label={finding('dueOnly', { days: DUE_SOON_DAYS })}
          checked={!!due}
          onChange={() => change({ due: due ? undefined : 'soon' })}
        />
      </Group>
      <PagedList
        label={t('title')}
        path="/gauges"
        query={{ dueWithin: due && DUE_SOON_DAYS }}
        columns={keeps ? [...columns, edit] : columns}
        empty={<Empty>{due ? finding('noneDue') : t('empty')}</Empty>}
      />
      {editing && <GaugeDialog {...editing} onClose={() => setEditing(undefined)} />}
      {calibrating && <CalibrationDialog gauge={calibrating} onClose={() => setCalibrating(undefined)} />}
    </Page>
  );
}
