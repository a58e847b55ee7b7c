import type { Lot, Nonconformance, Page as PageOf, Revision } from '@gearcheck/contracts';
import { LIMITS } from '@gearcheck/contracts/constants';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { lotsMessages } from '@gearcheck/messages/screens/lots';
import { describeSampling } from '@gearcheck/messages/sampling';
import { Button, Group, Paper, Stack } from '@mantine/core';
import { IconQrcode } from '@tabler/icons-react';
import { type ComponentType, type ReactNode, useState } from 'react';
import { Link, useParams } from 'react-router';
import { VoidNotice } from '../../shared/amendments';
import { api, type Query } from '../../shared/api';
import { DecisionsSection } from '../../shared/decision-history';
import { ExportMenu } from '../../shared/export-menu';
import { Facts } from '../../shared/facts';
import { CertificateButton, IssuedPapers } from '../../shared/issued-papers';
import { useLanguage, useWords } from '../../shared/language';
import { Loaded } from '../../shared/loaded';
import { isOpen } from '../../shared/lot-is-open';
import { Page } from '../../shared/page';
import { PdfButton } from '../../shared/pdf-button';
import { ProblemAlert } from '../../shared/problem';
import { RowLink } from '../../shared/row-link';
import { useSession } from '../../shared/session';
import { useApi, useChange } from '../../shared/use-api';
import { useWording } from '../../shared/wording';
import { DETAILS } from './lot-details';
import { LotHistory } from './lot-history';
import { LotLabelDialog } from './lot-label';
import { EditLotDialog, VoidLotDialog } from './mend-lot';
import { RouteSection } from './lot-route';
import { OutcomeCard } from './outcome-card';

interface Props {
  /** The lot's pieces by characteristics, which belong to entry. */
  Sheet: ComponentType<{ lot: Lot }>;
}

const useNonconformances = (query: Query): Nonconformance[] =>
  useApi<PageOf<Nonconformance>>('/nonconformances', { query }).data?.items ?? [];

function LotView({ lot, Sheet }: Props & { lot: Lot }): ReactNode {
  const t = useWords(lotsMessages);
  const common = useWords(commonMessages);
  const { dateTime, term } = useWording();
  const { language } = useLanguage();
  const { may } = useSession();
  const [dialog, setDialog] = useState<'label' | 'edit' | 'void'>();
  const closeDialog = (): void => setDialog(undefined);
  const { id, part, revision, sampling, closedAt, voided } = lot;
  const toggle = useChange(() => api('POST', `/lots/${id}/${closedAt ? 'reopen' : 'close'}`));
  const ofWholeLot = useNonconformances({ lotId: id, about: 'lot', pageSize: LIMITS.pageSize });
  const open = useNonconformances({ lotId: id, status: 'open', pageSize: 1 });
  const decided = useNonconformances({ lotId: id, status: 'decided', pageSize: 1 });
  const status = useApi<Revision>(`/revisions/${revision.id}`, { offline: true }).data?.status;
  const edition = [
    revision.label,
    status === 'superseded' && term('revision.superseded'),
    revision.designation,
  ];
  const awaits = lot.waiting || lot.quantities.rejected > 0;

  const inspects = may('inspector') && isOpen(lot);
  const actions = (
    <>
      {inspects && (
        <Button component={Link} to={`/lots/${id}/entry`}>
          {t('inspect')}
        </Button>
      )}
      {inspects && (
        <Button component={Link} to={`/lots/${id}/import`} variant="default">
          {t('import')}
        </Button>
      )}
      {may('manager') && awaits && (
        <Button component={Link} to={`/decisions?lotId=${id}`} color="red">
          {t('decide')}
        </Button>
      )}
      {may('manager') && !voided && (
        <Button
          variant="default"
          loading={toggle.isPending}
          // The second click of a double click would undo the first.
          onClick={({ detail }) => detail < 2 && toggle.mutate()}
        >
          {t(closedAt ? 'reopen' : 'close')}
        </Button>
      )}
    </>
  );
  return (
    <Page title={t('lotNumbered', { number: lot.number })} actions={actions}>
      <ProblemAlert error={toggle.error} />
      {voided ? <VoidNotice title={t('isVoid')} by={voided} /> : <OutcomeCard lot={lot} />}
      <Paper p="md">
        <Stack>
          <Facts
            facts={[
              [
                common('part'),
                <RowLink to={`/parts/${part.id}?revision=${revision.id}`}>
                  {part.number} · {part.name}
                </RowLink>,
              ],
              [common('revision'), edition.filter(Boolean).join(' · ')],
              [t('quantity'), lot.quantity],
              ...DETAILS.map((field): [string, string] => [
                common(field),
                lot[field === 'operation' ? 'operationName' : field],
              ]),
              [t('sampling'), describeSampling(sampling, language)],
              [t('opened'), `${dateTime(lot.createdAt)}, ${lot.author.name}`],
              [t('closed'), closedAt && `${dateTime(closedAt)}, ${lot.closedBy?.name}`],
            ]}
          />
          <Group gap="xs">
            <PdfButton path={`/lots/${id}/protocol.pdf`} rows={lot.pieceCount}>
              {common('protocol')}
            </PdfButton>
            {open.length + decided.length > 0 && (
              <PdfButton path={`/lots/${id}/notice.pdf`} rows={lot.defective}>
                {common('notice')}
              </PdfButton>
            )}
            <CertificateButton lot={lot} />
            <ExportMenu filter={{ lotId: id }} />
            <Button
              variant="default"
              leftSection={<IconQrcode size={20} />}
              onClick={() => setDialog('label')}
            >
              {t('label')}
            </Button>
            {may('inspector', 'manager') && isOpen(lot) && (
              <>
                <Button variant="default" onClick={() => setDialog('edit')}>
                  {common('edit')}
                </Button>
                <Button variant="default" onClick={() => setDialog('void')}>
                  {t('void')}
                </Button>
              </>
            )}
          </Group>
        </Stack>
      </Paper>
      {!voided && <Sheet lot={lot} />}
      {!voided && <RouteSection lot={lot} />}
      <DecisionsSection title={t('restDecisions')} items={ofWholeLot} />
      <IssuedPapers lotId={id} />
      <LotHistory lot={lot} />
      {dialog === 'label' && <LotLabelDialog lot={lot} onClose={closeDialog} />}
      {dialog === 'edit' && <EditLotDialog lot={lot} onClose={closeDialog} />}
      {dialog === 'void' && <VoidLotDialog lot={lot} onClose={closeDialog} />}
    </Page>
  );
}

export function LotPage({ Sheet }: Props): ReactNode {
  const lot = useApi<Lot>(`/lots/${useParams().id}`, { offline: true });
  return <Loaded from={lot}>{(loaded) => <LotView lot={loaded} Sheet={Sheet} />}</Loaded>;
}
