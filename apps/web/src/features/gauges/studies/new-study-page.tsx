import type { Gauge, GaugeStudy, NewGaugeStudy } from '@gearcheck/contracts';
import { studyEntryMessages } from '@gearcheck/messages/screens/study-entry';
import { Alert, Anchor, Button, Group, SegmentedControl, Text } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import { Link, useNavigate, useParams } from 'react-router';
import { v7 as newId } from 'uuid';
import { api } from '../../../shared/api';
import { remember } from '../../../shared/device-store';
import { FormDialog } from '../../../shared/form-dialog';
import { useWords } from '../../../shared/language';
import { Loaded } from '../../../shared/loaded';
import { Page, Section } from '../../../shared/page';
import { ProblemAlert } from '../../../shared/problem';
import { ignoreEnter } from '../../../shared/readings/field-flow';
import { useApi, useChange } from '../../../shared/use-api';
import { useKept } from '../../../shared/kept-store';
import { useWording } from '../../../shared/wording';
import { GaugeStatus } from '../gauge-status';
import { CheckedReadings } from './checked-readings';
import { LedReading } from './led-reading';
import { readCrossed } from './pasted-crossed';
import { readList } from './pasted-list';
import { PastedTable } from './pasted-table';
import {
  draftName,
  isOddlyWide,
  NO_DRAFT,
  planFaults,
  requestOf,
  scaleOf,
  stepsOf,
  type StudyDraft,
  withoutReadings,
  withReading,
} from './study-draft';
import { PlanFields, SubjectFields } from './study-fields';
import { readingsOf } from './study-run';
import { type StudyReading } from './study-table';

function NewStudy({ gauge }: { gauge: Gauge }): ReactNode {
  const t = useWords(studyEntryMessages);
  const { quantity } = useWording();
  const navigate = useNavigate();
  const [draft, setDraft] = useKept(draftName(gauge.id), NO_DRAFT);
  const [showsDetails, setShowsDetails] = useState(false);
  const [wasTried, setTried] = useState(false);
  const [discarding, setDiscarding] = useState(false);
  const { kind, source, steps, unit = gauge.unit } = draft;
  const save = useChange(
    (body: NewGaugeStudy) => api<GaugeStudy>('POST', '/gauge-studies', { body }),
    ({ id }) => {
      // The page may have been left while the answer was on its way.
      remember(draftName(gauge.id), undefined);
      void navigate(`/gauge-studies/${id}`, { replace: true });
    },
  );
  const change = (next: StudyDraft): void => {
    if (save.isError) save.reset();
    setDraft(next.sentAs ? { ...next, sentAs: undefined } : next);
  };
  const send = (study: NewGaugeStudy): void => {
    const id = draft.sentAs ?? newId();
    setDraft({ ...draft, sentAs: id });
    save.mutate({ ...study, id });
  };
  const onEdit = (edit: Partial<StudyDraft>): void => change({ ...draft, ...edit });

  const { scale, faults: scaleFaults } = scaleOf(draft, unit);
  const faults = { ...scaleFaults, ...(source === 'led' && !steps && planFaults(draft)) };
  const fields = { draft, unit, onEdit, faults: wasTried ? faults : {} };
  const table = useMemo(
    () => (kind === 'crossed' ? readCrossed : readList)(draft.table, unit),
    [kind, draft.table, unit],
  );
  const whenSound = (act: () => void) => (): void => {
    const isSound = Object.keys(faults).length === 0;
    flushSync(() => setTried(!isSound));
    if (isSound) act();
    else document.querySelector<HTMLElement>('main [aria-invalid=true]')?.focus();
  };
  const finish = (readings?: StudyReading[]): ReactNode => (
    <>
      <ProblemAlert error={save.error} />
      <Group>
        <Button
          disabled={!readings}
          loading={save.isPending || save.isSuccess}
          onClick={whenSound(() => {
            if (scale && readings)
              send(requestOf({ gaugeId: gauge.id, title: draft.title, unit }, scale, readings));
          })}
        >
          {t('finish')}
        </Button>
      </Group>
    </>
  );

  const isMeasuring = steps && scale && !showsDetails;
  const at = steps?.findIndex(({ value }) => value === undefined) ?? -1;
  const takeBack = (): void => change(withoutReadings(draft, draft.made.slice(-1)));
  const subtitle = (
    <Group gap="xs" style={{ rowGap: 0 }}>
      <Anchor component={Link} to={`/gauges/${gauge.id}`} underline="always">
        {gauge.number} · {gauge.name}
      </Anchor>
      <GaugeStatus gauge={gauge} />
      {isMeasuring &&
        [draft.title, t('forTolerance', { tolerance: quantity(scale.tolerance, unit) })]
          .filter(Boolean)
          .join(' · ')}
    </Group>
  );
  const actions = (
    <>
      {isMeasuring && (
        <Button variant="default" onKeyDown={ignoreEnter} onClick={() => setShowsDetails(true)}>
          {t('details')}
        </Button>
      )}
      {draft !== NO_DRAFT && (
        <Button variant="default" onKeyDown={ignoreEnter} onClick={() => setDiscarding(true)}>
          {t('discard')}
        </Button>
      )}
    </>
  );
  return (
    <Page title={isMeasuring ? t(`kind.${kind}`) : t('title')} subtitle={subtitle} actions={actions} kept>
      {!isMeasuring && (
        <Section title={t('subject')}>
          <SubjectFields
            {...fields}
            onEdit={(edit) => {
              setShowsDetails(steps !== undefined);
              onEdit(edit);
            }}
          />
          {steps && (
            <Group>
              <Button onClick={whenSound(() => setShowsDetails(false))}>{t('resume')}</Button>
            </Group>
          )}
        </Section>
      )}
      {scale && isOddlyWide(scale.tolerance, unit) && (
        <Alert color="yellow">{t('oddlyWide', { tolerance: quantity(scale.tolerance, unit) })}</Alert>
      )}
      {!steps && (
        <Section title={t('readings')}>
          <Group>
            <SegmentedControl
              aria-label={t('source')}
              data={(['led', 'pasted'] as const).map((value) => ({ value, label: t(`source.${value}`) }))}
              value={source}
              onChange={(value) => onEdit({ source: value })}
            />
          </Group>
          {source === 'led' ? (
            <>
              <PlanFields {...fields} />
              <Group>
                <Button onClick={whenSound(() => onEdit({ unit, steps: stepsOf(draft) }))}>
                  {t('start')}
                </Button>
              </Group>
            </>
          ) : (
            <>
              <PastedTable draft={draft} table={table} unit={unit} scale={scale} onEdit={onEdit} />
              {finish(table.fault ? undefined : table.readings)}
            </>
          )}
        </Section>
      )}
      {isMeasuring && at >= 0 && (
        <LedReading
          steps={steps}
          at={at}
          scale={scale}
          unit={unit}
          typed={draft.typed}
          onType={(typed) => onEdit({ typed })}
          onReading={(value) => change(withReading(draft, at, value))}
          onTakeBack={draft.made.length > 0 ? takeBack : undefined}
        />
      )}
      {isMeasuring && at < 0 && (
        <Section
          title={t('allTaken')}
          actions={
            <Button variant="default" onKeyDown={ignoreEnter} onClick={takeBack}>
              {t('takeBack')}
            </Button>
          }
        >
          <CheckedReadings
            readings={readingsOf(steps)}
            scale={scale}
            onMeasureAgain={(places) => change(withoutReadings(draft, places))}
          />
          {finish(readingsOf(steps))}
        </Section>
      )}
      {discarding && (
        <FormDialog
          title={t('discard')}
          submitLabel={t('discard')}
          onSubmit={() => {
            change(NO_DRAFT);
            setShowsDetails(false);
            setTried(false);
            setDiscarding(false);
          }}
          onClose={() => setDiscarding(false)}
        >
          <Text>{t('discardAdvice')}</Text>
        </FormDialog>
      )}
    </Page>
  );
}

export default function NewStudyPage(): ReactNode {
  const gauge = useApi<Gauge>(`/gauges/${useParams().id}`, { offline: true });
  return <Loaded from={gauge}>{(loaded) => <NewStudy key={loaded.id} gauge={loaded} />}</Loaded>;
}
