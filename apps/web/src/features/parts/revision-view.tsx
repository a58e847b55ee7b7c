import type { Revision } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { editorMessages } from '@gearcheck/messages/screens/editor';
import { partsMessages } from '@gearcheck/messages/screens/parts';
import { canJudge, type Characteristic } from '@gearcheck/tolerance';
import { Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, queryString } from '../../shared/api';
import { DrawingView } from '../../shared/drawing/drawing-view';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { PdfButton } from '../../shared/pdf-button';
import { ProblemAlert } from '../../shared/problem';
import { RowLink } from '../../shared/row-link';
import { useSession } from '../../shared/session';
import { useChange } from '../../shared/use-api';
import { useWording } from '../../shared/wording';
import { ChangeList, useFormerRevision } from './changes/change-list';
import { DraftActions } from './draft-actions';
import { Findings } from './findings';
import { CharacteristicsTable } from './plan/characteristics-table';
import { FeatureNotes, featuresOf } from './plan/feature-notes';
import { PlanPictures } from './plan/plan-pictures';
import { subjectQuery } from './plan/use-specification';
import { RouteTable } from './route-table';

interface Props {
  revision: Revision;
  /** Its part takes no new lots. */
  retired: boolean;
}

function ReleasedActions({ revision: { id, status, spec, member, plan }, retired }: Props): ReactNode {
  const t = useWords(partsMessages);
  const { term } = useWording();
  const { may } = useSession();
  const mates = may('engineer') ? Object.keys(plan.members).filter((name) => name !== member) : [];
  return (
    <Group gap="xs" className="no-print">
      {status === 'released' && !retired && may('inspector') && (
        <Button component={Link} to={`/lots?revisionId=${id}`}>
          {t('openLot')}
        </Button>
      )}
      {may('engineer') && (
        <Button component={Link} to={`/revisions/${id}/edit`} variant="default">
          {t('newRevision')}
        </Button>
      )}
      {mates.map((name) => (
        <Button
          key={name}
          component={Link}
          to={`/parts/new${subjectQuery({ spec, member: name })}`}
          variant="default"
        >
          {t('defineMate', { member: term(`member.${name}`) })}
        </Button>
      ))}
      <PdfButton path={`/revisions/${id}/plan.pdf`}>{t('printPlan')}</PdfButton>
      <Button component={Link} to={`/records?revisionId=${id}`} variant="default">
        {t('records')}
      </Button>
    </Group>
  );
}

export function RevisionView({ revision, retired }: Props): ReactNode {
  const t = useWords(partsMessages);
  const common = useWords(commonMessages);
  const { term, dateTime, name } = useWording();
  const { may } = useSession();
  const { id, status, member, author, createdAt, releasedBy, releasedAt } = revision;
  const confirm = useChange((key: string) =>
    api('POST', `/revisions/${id}/confirmations`, { body: { confirm: [key] } }),
  );
  const editor = useWords(editorMessages);
  const former = useFormerRevision(revision.part.id, revision);
  const changes = former && <ChangeList before={former} after={revision} />;
  const isOwnDraft = status === 'draft' && may('engineer');

  const action = (item: Characteristic): ReactNode => {
    if (isOwnDraft && item.basis === 'suggested' && !canJudge(item)) {
      return (
        <Button
          variant="outline"
          color="orange"
          loading={confirm.isPending}
          onClick={() => confirm.mutate(item.key)}
          aria-label={`${t('confirm')}: ${name(item)}`}
        >
          {t('confirm')}
        </Button>
      );
    }
    if (status === 'draft' || !may('manager', 'engineer')) return null;
    return (
      <RowLink to={`/revisions/${id}/statistics${queryString({ key: item.key })}`}>{t('statistics')}</RowLink>
    );
  };
  const hasActions = revision.characteristics.some((item) => action(item) !== null);
  return (
    <>
      <Section
        title={`${term(`member.${member}`)} ${revision.designation}`}
        actions={
          may('engineer') && (
            <Button component={Link} to={`/parts/new?copy=${id}`} variant="subtle">
              {editor('copyPart')}
            </Button>
          )
        }
      >
        <Text c="dimmed">
          {releasedBy && releasedAt
            ? t('releasedBy', { name: releasedBy.name, at: dateTime(releasedAt) })
            : t('draftedBy', { name: author.name, at: dateTime(createdAt) })}
        </Text>
        <Findings revision={revision} />
        {isOwnDraft && <DraftActions revision={revision} changes={changes} />}
        {status !== 'draft' && <ReleasedActions revision={revision} retired={retired} />}
        <FeatureNotes revision={revision} />
        <ProblemAlert error={confirm.error} />
        <CharacteristicsTable
          characteristics={revision.characteristics}
          numbered={Boolean(revision.choices.drawingId)}
          more={hasActions ? { title: common('actions'), cell: action } : undefined}
        />
      </Section>
      {changes && <Section title={editor('changes')}>{changes}</Section>}
      <RouteTable revision={revision} />
      {revision.choices.drawingId && (
        <Section title={editor('drawing')}>
          <DrawingView
            drawingId={revision.choices.drawingId}
            characteristics={revision.characteristics}
            balloons={revision.choices.balloons}
            height="70vh"
          />
        </Section>
      )}
      {featuresOf(revision).map((feature) => (
        <Stack key={feature.key}>
          {revision.features.length > 0 && <Title order={2}>{feature.name}</Title>}
          <PlanPictures
            spec={feature.spec}
            plan={feature.plan}
            member={feature.member}
            feature={feature.key}
            checks={revision.characteristics}
          />
        </Stack>
      ))}
    </>
  );
}
