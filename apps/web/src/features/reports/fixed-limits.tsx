import type { ControlLimits, NewControlLimits, Statistics } from '@gearcheck/contracts';
import { LIMITS } from '@gearcheck/contracts/constants';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { statisticsMessages } from '@gearcheck/messages/screens/statistics';
import { Alert, Button, Group, MultiSelect, Stack, Text, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api } from '../../shared/api';
import { useFigure } from '../../shared/chart';
import { DateField } from '../../shared/dates/date-field';
import { Facts } from '../../shared/facts';
import { Folded } from '../../shared/folded';
import { FormDialog } from '../../shared/form-dialog';
import { textOf } from '../../shared/forms';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { ReasonDialog } from '../../shared/reason-dialog';
import { usePlantDay } from '../../shared/session';
import { useUrlQuery } from '../../shared/url-query';
import { useApi, useChange } from '../../shared/use-api';
import { useWording } from '../../shared/wording';

interface Props {
  /** The characteristic's address in the API. */
  path: string;
  statistics: Statistics;
}

const LOTS_NAMED = 5;

function FixDialog({
  path,
  statistics: { values, subgroupSize, subgroups, position, variant },
  replaces,
  onClose,
}: Props & { replaces: boolean; onClose: () => void }): ReactNode {
  const t = useWords(statisticsMessages);
  const common = useWords(commonMessages);
  const { day } = useWording();
  const dayOf = usePlantDay();
  const [query] = useUrlQuery();
  const { machine, operation } = query;
  const [period, setPeriod] = useState({ from: query.from ?? '', to: query.to ?? '' });
  const [lotIds, setLotIds] = useState(query.lotId ? [query.lotId] : []);
  const lots = new Map(values.map(({ lotId, lot }) => [lotId, lot]));
  const change = useChange((form: FormData) => {
    const body: NewControlLimits = {
      subgroupSize,
      subgroups,
      position,
      variant,
      machine,
      operation: operation || undefined,
      from: period.from || undefined,
      to: period.to || undefined,
      lotIds: lotIds.length > 0 ? lotIds : undefined,
      reason: textOf(form, 'reason').trim() || undefined,
    };
    return api('POST', `${path}/control-limits`, { body });
  }, onClose);
  const [earliest, newest] = [values[0], values.at(-1)].map((piece) => piece && day(dayOf(piece.measuredAt)));
  return (
    <FormDialog
      title={t(replaces ? 'replace' : 'fix')}
      submitLabel={t(replaces ? 'replace' : 'fix')}
      size="lg"
      change={change}
      onSubmit={change.mutate}
      onClose={onClose}
    >
      <Text>{t('fixAdvice')}</Text>
      <Facts
        facts={[
          [common('machine'), machine === undefined ? t('allMachines') : machine || common('notGiven')],
          [t('subgroupSize'), subgroupSize],
          [t('chartCovers'), `${earliest} – ${newest}`],
        ]}
      />
      <Group align="flex-start">
        {(['from', 'to'] as const).map((end) => (
          <DateField
            key={end}
            w={164}
            label={common(end)}
            value={period[end]}
            min={end === 'to' ? period.from : undefined}
            onChange={(chosen) => setPeriod({ ...period, [end]: chosen })}
          />
        ))}
      </Group>
      <MultiSelect
        label={t('lots')}
        description={t('lotsAdvice')}
        data={[...lots].reverse().map(([value, label]) => ({ value, label }))}
        value={lotIds}
        onChange={setLotIds}
        searchable
      />
      <Textarea
        name="reason"
        label={common('reason')}
        description={common('reasonKept')}
        maxLength={LIMITS.noteLength}
        required={replaces}
      />
    </FormDialog>
  );
}

function LimitsFacts({ limits }: { limits: ControlLimits }): ReactNode {
  const t = useWords(statisticsMessages);
  const common = useWords(commonMessages);
  const { dateTime, day } = useWording();
  const dayOf = usePlantDay();
  const figure = useFigure();
  const { fixedBy, fixedAt, firstAt, lastAt, n, lots, machine, meanChart, ended } = limits;
  const named = lots.slice(0, LOTS_NAMED).map(({ number }) => number);
  const others = lots.length - named.length;
  return (
    <Facts
      facts={[
        [t('fixedBy'), `${fixedBy.name}, ${dateTime(fixedAt)}`],
        [t('baseline'), `${day(dayOf(firstAt))} – ${day(dayOf(lastAt))}, n = ${n}`],
        [t('lots'), others > 0 ? t('andMore', { named: named.join(', '), others }) : named.join(', ')],
        [common('machine'), machine === null ? t('allMachines') : machine || common('notGiven')],
        [t('subgroupSize'), limits.subgroupSize],
        [t('controlLimits'), `${figure(meanChart.lower)} … ${figure(meanChart.upper)}`],
        [common('reason'), limits.reason],
        [t(ended?.kind ?? 'withdrawn'), ended && `${ended.by.name}, ${dateTime(ended.at)}: ${ended.reason}`],
      ]}
    />
  );
}

/** Says where the control limits come from, and fixes, replaces or withdraws them. */
export function FixedLimits({ path, statistics }: Props): ReactNode {
  const t = useWords(statisticsMessages);
  const [{ machine }, change] = useUrlQuery();
  const [dialog, setDialog] = useState<'fix' | 'withdraw'>();
  const { baseline } = statistics;
  const others = (useApi<ControlLimits[]>(`${path}/control-limits`).data ?? []).filter(
    ({ id }) => id !== baseline?.id,
  );
  const elsewhere = others.filter(({ ended }) => !ended);
  const earlier = others.filter(({ ended }) => ended);
  // One machine's chart may borrow the limits of all machines; fixing its own replaces nothing.
  const replaces = baseline?.machine === (machine ?? null);
  const show = (limits: ControlLimits): void =>
    change({
      subgroupSize: String(limits.subgroupSize),
      position: String(limits.position),
      variant: limits.variant,
      operation: limits.operation || undefined,
      machine: limits.machine ?? undefined,
    });
  const close = (): void => setDialog(undefined);
  return (
    <Section
      title={t(baseline ? 'limitsFixed' : 'limitsFloat')}
      actions={
        <>
          <Button variant="default" onClick={() => setDialog('fix')}>
            {t(replaces ? 'replace' : 'fix')}
          </Button>
          {baseline && (
            <Button variant="default" onClick={() => setDialog('withdraw')}>
              {t('withdraw')}
            </Button>
          )}
        </>
      }
    >
      {baseline ? <LimitsFacts limits={baseline} /> : <Text c="dimmed">{t('floatAdvice')}</Text>}
      {baseline && baseline.signals + baseline.changed > 0 && (
        <Alert color="yellow" role="note">
          {baseline.signals > 0 && t('unstableBaseline', { count: baseline.signals })}{' '}
          {baseline.changed > 0 && t('changedBaseline', { count: baseline.changed })}
        </Alert>
      )}
      {elsewhere.length > 0 && (
        <Folded title={t('limitsElsewhere', { count: elsewhere.length })} startsOpen={!baseline}>
          {elsewhere.map((limits) => (
            <Group key={limits.id} mt="sm" justify="space-between">
              <LimitsFacts limits={limits} />
              <Button variant="light" onClick={() => show(limits)}>
                {t('showChart')}
              </Button>
            </Group>
          ))}
        </Folded>
      )}
      {earlier.length > 0 && (
        <Folded title={t('earlierLimits', { count: earlier.length })}>
          <Stack gap="lg" mt="sm">
            {earlier.map((limits) => (
              <LimitsFacts key={limits.id} limits={limits} />
            ))}
          </Stack>
        </Folded>
      )}
      {dialog === 'fix' && (
        <FixDialog path={path} statistics={statistics} replaces={replaces} onClose={close} />
      )}
      {dialog === 'withdraw' && baseline && (
        <ReasonDialog
          title={t('withdraw')}
          advice={t('withdrawAdvice')}
          send={(reason) => api('POST', `/control-limits/${baseline.id}/withdrawal`, { body: { reason } })}
          onClose={close}
        />
      )}
    </Section>
  );
}
