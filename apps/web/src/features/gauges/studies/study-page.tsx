import type { GaugeStudy } from '@gearcheck/contracts';
import { gaugesMessages } from '@gearcheck/messages/screens/gauges';
import { studyMessages } from '@gearcheck/messages/screens/study';
import { studyEntryMessages } from '@gearcheck/messages/screens/study-entry';
import { Alert, Anchor, Button, List, Text } from '@mantine/core';
import { IconAlertTriangle, IconBan, IconCheck, IconX } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link, useParams } from 'react-router';
import { VoidNotice } from '../../../shared/amendments';
import { api } from '../../../shared/api';
import { useWords } from '../../../shared/language';
import { Loaded } from '../../../shared/loaded';
import { Page, Section } from '../../../shared/page';
import { PdfButton } from '../../../shared/pdf-button';
import { ReasonDialog } from '../../../shared/reason-dialog';
import { useSession } from '../../../shared/session';
import { useApi } from '../../../shared/use-api';
import { useWording } from '../../../shared/wording';
import { ReadingsTable } from './readings-table';
import { CrossedCharts, Type1Chart } from './study-charts';
import { CrossedFigures, KeyFigures } from './study-figures';
import type { StudyReading } from './study-table';
import { VERDICT_COLORS } from './study-verdict';

const ICONS = { acceptable: <IconCheck />, conditional: <IconAlertTriangle />, unacceptable: <IconX /> };

const readingsIn = (study: GaugeStudy): StudyReading[] =>
  (study.kind === 'crossed' ? study.cells : [{ part: '', operator: '', values: study.values }]).flatMap(
    ({ part, operator, values }) => values.map((value) => ({ part, operator, value })),
  );

function StudyView({ study }: { study: GaugeStudy }): ReactNode {
  const t = useWords(studyMessages);
  const entry = useWords(studyEntryMessages);
  const gauges = useWords(gaugesMessages);
  const { dateTime, unit } = useWording();
  const { id, gauge, verdict, voided, remarks } = study;
  const { may, user } = useSession();
  const mayVoid =
    !voided && (may('engineer', 'manager') || (may('inspector') && user.id === study.author.id));
  const [voiding, setVoiding] = useState(false);
  const subtitle = (
    <>
      <Anchor component={Link} to={`/gauges/${gauge.id}`} underline="always">
        {gauge.number} · {gauge.name}
      </Anchor>
      {['', ...[study.title, study.author.name, dateTime(study.recordedAt)].filter(Boolean)].join(' · ')}
    </>
  );
  const actions = (
    <>
      <PdfButton path={`/gauge-studies/${id}/report.pdf`}>{t('report')}</PdfButton>
      {mayVoid && (
        <Button variant="default" onClick={() => setVoiding(true)}>
          {gauges('void')}
        </Button>
      )}
    </>
  );
  return (
    <Page title={entry(`kind.${study.kind}`)} subtitle={subtitle} actions={actions}>
      {voided && <VoidNotice title={t('voided')} by={voided} />}
      <Section title={t('conclusion')}>
        <Alert
          role="status"
          color={voided ? 'gray' : VERDICT_COLORS[verdict]}
          icon={voided ? <IconBan /> : ICONS[verdict]}
        >
          <Text fz="lg" fw={600}>
            {study.conclusion}
          </Text>
        </Alert>
        {remarks.length > 0 && (
          <List>
            {remarks.map((remark) => (
              <List.Item key={remark}>{remark}</List.Item>
            ))}
          </List>
        )}
        <KeyFigures study={study} />
        {study.note && <Text className="typed-text">{study.note}</Text>}
      </Section>
      {study.kind === 'crossed' ? (
        <>
          <CrossedCharts study={study} />
          <CrossedFigures study={study} />
        </>
      ) : (
        <Type1Chart study={study} />
      )}
      <Section title={`${entry('readings')}, ${unit(study.unit)}`}>
        <ReadingsTable readings={readingsIn(study)} />
      </Section>
      {voiding && (
        <ReasonDialog
          title={t('void')}
          advice={t('voidAdvice')}
          submitLabel={gauges('void')}
          send={(reason) => api('POST', `/gauge-studies/${id}/void`, { body: { reason } })}
          onClose={() => setVoiding(false)}
        />
      )}
    </Page>
  );
}

export default function StudyPage(): ReactNode {
  const study = useApi<GaugeStudy>(`/gauge-studies/${useParams().id}`);
  return <Loaded from={study}>{(loaded) => <StudyView study={loaded} />}</Loaded>;
}
