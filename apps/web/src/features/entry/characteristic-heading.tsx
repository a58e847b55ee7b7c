import { entryMessages } from '@gearcheck/messages/screens/entry';
import { acceptanceLimits } from '@gearcheck/tolerance/core';
import { ActionIcon, Badge, Group, Text } from '@mantine/core';
import { IconAdjustments } from '@tabler/icons-react';
import type { PropsWithChildren, ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';
import type { EntryRow } from '../../shared/readings/entry-row';
import { BalloonNumber } from './balloon-number';
import classes from './entry.module.css';
import { gaugeDoubts } from './model/gauge-fit';
import { onDemand } from './on-demand';
import { useObjection } from './use-objection';
import { useRowDialog } from './use-row-dialog';
import type { Workbench } from './workbench';

const BenchDialog = onDemand(() => import('./bench-dialog'));

interface Props extends PropsWithChildren, Pick<Workbench, 'revision' | 'gauges' | 'setUp'> {
  row: Pick<EntryRow, 'characteristic' | 'bench' | 'mode'>;
  /** It failed before the rework, so the piece cannot do without it. */
  demanded?: boolean;
  /** Its feature's heading stands above it. */
  underFeature?: boolean;
}

/** What the inspector needs beside the fields: the limits, the set-up and the gauge. Its children are more buttons. */
export function CharacteristicHeading({
  row: { characteristic, bench, mode },
  demanded,
  underFeature,
  revision,
  gauges,
  setUp,
  children,
}: Props): ReactNode {
  const t = useWords(entryMessages);
  const { name, ownName, limits, reading, suffix, guardBand, setup } = useWording();
  const word = useObjection();
  const { opened: settingUp, open, close } = useRowDialog();
  const { key, kind, unit, nominal, required, group } = characteristic;
  const planned = revision.characteristics.find((item) => item.key === key) ?? characteristic;
  const isAlternative =
    group !== undefined && revision.characteristics.find((item) => item.group === group) !== planned;
  const gauge = gauges.find(({ id }) => id === bench.gaugeId);
  const readsDeviation = mode.startsWith('deviation');
  const facts = [
    setup(characteristic.setup),
    readsDeviation && t('fromNominal', { nominal: reading(nominal ?? '0', unit) }),
    guardBand(characteristic),
    gauge && `${gauge.name} ${gauge.number}`,
    !demanded && isAlternative && t('alternative'),
    !demanded && !required && t('optional'),
  ];
  const doubts = gauge && !gauge.fault ? gaugeDoubts(gauge, characteristic, readsDeviation) : [];
  const cautions = doubts.map((doubt) => t(`gauge.${doubt}`));
  return (
    <Group wrap="nowrap" align="flex-start" gap={4}>
      <div className={classes.heading}>
        <Text fw={600} lh={1.25} component={underFeature ? 'h3' : 'h2'}>
          <BalloonNumber of={key} />
          {(underFeature ? ownName : name)(characteristic)}
        </Text>
        {kind === 'measured' && (
          <Text fw={700} fz="xl" lh={1.3}>
            {limits({ ...acceptanceLimits(characteristic), unit })}{' '}
            <Text span size="sm">
              {suffix(unit)}
            </Text>
          </Text>
        )}
        {bench.adjusted && <Badge color="orange">{t('otherSetup')}</Badge>}
        <Text size="sm" c="dimmed">
          {facts.filter(Boolean).join(' · ')}
        </Text>
        {demanded && (
          <Text size="sm" fw={700} c="blue.9">
            {t('demanded')}
          </Text>
        )}
        {gauge?.fault && (
          <Text size="sm" fw={700} c="red.9" role="alert">
            {word(gauge.fault)}
          </Text>
        )}
        {cautions.map((caution) => (
          <Text key={caution} size="sm" fw={600} c="orange.9">
            {caution}
          </Text>
        ))}
      </div>
      {children}
      <ActionIcon
        aria-label={t('setUp', { name: name(characteristic) })}
        title={t('setUpHint')}
        onClick={open}
      >
        <IconAdjustments />
      </ActionIcon>
      {settingUp && (
        <BenchDialog
          revision={revision}
          planned={planned}
          setting={bench}
          onClose={close}
          onDone={(setting) => {
            setUp(key, setting);
            close();
          }}
        />
      )}
    </Group>
  );
}
