import type { Gauge } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { gaugesMessages } from '@gearcheck/messages/screens/gauges';
import { Button, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useParams } from 'react-router';
import { FormDialog } from '../../shared/form-dialog';
import { useWords } from '../../shared/language';
import { Loaded } from '../../shared/loaded';
import { Page } from '../../shared/page';
import { useSession } from '../../shared/session';
import { useApi, useChange } from '../../shared/use-api';
import { Calibrations } from './calibrations';
import { changeGauge, GaugeDialog } from './gauge-dialog';
import { GaugeStatus } from './gauge-status';
import { GaugeTrace } from './gauge-trace';
import { GaugeStudies } from './studies/gauge-studies';

function RetireDialog({ gauge, onClose }: { gauge: Gauge; onClose: () => void }): ReactNode {
  const t = useWords(gaugesMessages);
  const change = useChange(() => changeGauge(gauge.id, { retired: !gauge.retired }), onClose);
  const action = gauge.retired ? 'bringBack' : 'retire';
  return (
    <FormDialog
      title={t(action)}
      submitLabel={t(action)}
      change={change}
      onSubmit={() => change.mutate()}
      onClose={onClose}
    >
      <Text>{t(`${action}Advice`)}</Text>
    </FormDialog>
  );
}

function GaugeView({ gauge }: { gauge: Gauge }): ReactNode {
  const t = useWords(gaugesMessages);
  const common = useWords(commonMessages);
  const keeps = useSession().may('engineer', 'manager');
  const [dialog, setDialog] = useState<'edit' | 'retire'>();
  const close = (): void => setDialog(undefined);
  const actions = keeps && (
    <>
      <Button variant="default" onClick={() => setDialog('edit')}>
        {common('edit')}
      </Button>
      <Button variant="default" onClick={() => setDialog('retire')}>
        {t(gauge.retired ? 'bringBack' : 'retire')}
      </Button>
    </>
  );
  return (
    <Page
      title={`${gauge.number} · ${gauge.name}`}
      subtitle={<GaugeStatus gauge={gauge} />}
      actions={actions}
    >
      <Calibrations gauge={gauge} keeps={keeps} />
      <GaugeStudies gauge={gauge} />
      <GaugeTrace gaugeId={gauge.id} />
      {dialog === 'edit' && <GaugeDialog gauge={gauge} onClose={close} />}
      {dialog === 'retire' && <RetireDialog gauge={gauge} onClose={close} />}
    </Page>
  );
}

export default function GaugePage(): ReactNode {
  const gauge = useApi<Gauge>(`/gauges/${useParams().id}`);
  return <Loaded from={gauge}>{(loaded) => <GaugeView gauge={loaded} />}</Loaded>;
}
