import type {
  ClearedFailure,
  Lot,
  Nonconformance,
  Page as PageOf,
  Piece,
  Revision,
} from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { drawingMessages } from '@gearcheck/messages/screens/drawing';
import { decisionsScreenMessages } from '@gearcheck/messages/screens/decisions';
import { recordsMessages } from '@gearcheck/messages/screens/records';
import { assertMayWriteOff, measuringRefusal } from '@gearcheck/standing';
import { atOperation } from '@gearcheck/tolerance/core';
import { Button, Paper, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { Link, useParams } from 'react-router';
import { Amendments, VoidNotice } from '../../shared/amendments';
import { queryString } from '../../shared/api';
import { useClearedColumns } from '../../shared/cleared-failures';
import { DataTable } from '../../shared/data-table';
import { DecisionDialog, type DecisionSubject } from '../../shared/decision-dialog';
import { DecisionsSection } from '../../shared/decision-history';
import { DecisionRecorded } from '../../shared/decision-recorded';
import { Facts } from '../../shared/facts';
import { IssuedPapers } from '../../shared/issued-papers';
import { useWords } from '../../shared/language';
import { Loaded } from '../../shared/loaded';
import { Page, Section } from '../../shared/page';
import { PdfButton } from '../../shared/pdf-button';
import { RowLink } from '../../shared/row-link';
import { useSession } from '../../shared/session';
import { historyOf, refusalOf } from '../../shared/standing';
import { useApi } from '../../shared/use-api';
import { ConcessionAdvice } from './concession-advice';
import { DefectDialog } from './defect-dialog';
import { MarkedState } from './marked-state';
import { MendPiece } from './mend-piece';
import { PieceAssembly } from './piece-assembly';
import { PieceRecords } from './piece-records';
import { PieceRouteSection } from './piece-route';

function Cleared({ pieceId }: { pieceId: string }): ReactNode {
  const title = useWords(decisionsScreenMessages)('cleared');
  const columns = useClearedColumns({ namePieces: false });
  const rows = useApi<PageOf<ClearedFailure>>('/cleared-failures', { query: { pieceId } }).data?.items ?? [];
  if (rows.length === 0) return null;
  return (
    <Section title={title}>
      <DataTable label={title} rows={rows} columns={columns} rowKey={({ id }) => id} />
    </Section>
  );
}

function PieceView({ piece, lot, revision }: { piece: Piece; lot: Lot; revision: Revision }): ReactNode {
  const t = useWords(recordsMessages);
  const drawingWords = useWords(drawingMessages);
  const common = useWords(commonMessages);
  const { may } = useSession();
  const { id, serial, state, part, amendments } = piece;
  const found =
    useApi<PageOf<Nonconformance>>('/nonconformances', { query: { pieceId: id } }).data?.items ?? [];
  const [decided, setDecided] = useState<Nonconformance[]>([]);
  const [deciding, setDeciding] = useState<DecisionSubject>();
  const [reporting, defectDialog] = useDisclosure();
  const open = found.find(({ status }) => status === 'open');
  const mends = may('inspector', 'manager');
  const voiding = amendments.findLast(({ kind }) => kind === 'piece.voided' || kind === 'import.voided');
  const actions = (
    <>
      {may('manager') && open && (
        <Button color="red" onClick={() => setDeciding({ nonconformances: [open] })}>
          {t('decide')}
        </Button>
      )}
      {may('manager') && !refusalOf(() => assertMayWriteOff(state, 'scrap')) && (
        <Button variant="default" onClick={() => setDeciding({ pieceIds: [id] })}>
          {t('writeOff')}
        </Button>
      )}
      {may('inspector') && (state === 'incomplete' || state === 'rework') && (
        <Button component={Link} to={`/lots/${lot.id}/entry${queryString({ piece: serial })}`}>
          {t(state === 'rework' ? 'presentAgain' : 'finish')}
        </Button>
      )}
      {mends && !measuringRefusal(historyOf(piece)) && (
        <Button variant="default" onClick={defectDialog.open}>
          {t('reportDefect')}
        </Button>
      )}
      <PdfButton path={`/pieces/${id}/protocol.pdf`}>{common('protocol')}</PdfButton>
      <PdfButton path={`/pieces/${id}/first-article.pdf`}>{drawingWords('firstArticle')}</PdfButton>
    </>
  );
  return (
    <Page title={t('pieceNumbered', { serial })} actions={actions}>
      <DecisionRecorded decided={decided} />
      {state === 'void' && <VoidNotice title={t('isVoid')} by={voiding ?? lot.voided ?? undefined} />}
      <Paper p="md">
        <Stack>
          <Facts
            facts={[
              [common('state'), <MarkedState piece={piece} />],
              [common('lot'), <RowLink to={`/lots/${lot.id}`}>{lot.number}</RowLink>],
              [
                common('part'),
                <RowLink to={`/parts/${part.id}?revision=${revision.id}`}>
                  {part.number} · {part.name}
                </RowLink>,
              ],
              [common('revision'), [revision.label, revision.designation].filter(Boolean).join(' · ')],
            ]}
          />
          {mends && <MendPiece piece={piece} lot={lot} />}
        </Stack>
      </Paper>
      <PieceAssembly piece={piece} lot={lot} />
      {revision.operations.length > 0 && <PieceRouteSection pieceId={id} />}
      <DecisionsSection title={t('decisions')} items={found} />
      {piece.cleared && <Cleared pieceId={id} />}
      <Amendments items={amendments} />
      <IssuedPapers pieceId={id} />
      <PieceRecords piece={piece} lot={lot} revision={revision} />
      {may('manager', 'engineer') && (state === 'rejected' || state === 'concession') && (
        <ConcessionAdvice pieceId={id} />
      )}
      {deciding && (
        <DecisionDialog
          subject={deciding}
          title={t('pieceNumbered', { serial })}
          onDecided={setDecided}
          onClose={() => setDeciding(undefined)}
        />
      )}
      {reporting && <DefectDialog piece={piece} lot={lot} onClose={defectDialog.close} />}
    </Page>
  );
}

function WithItsLot({ piece }: { piece: Piece }): ReactNode {
  const lot = useApi<Lot>(`/lots/${piece.lot.id}`);
  const revision = useApi<Revision>(`/revisions/${piece.revision.id}`);
  return (
    <Loaded from={lot}>
      {(itsLot) => (
        <Loaded from={revision}>
          {(itsRevision) => (
            <PieceView piece={piece} lot={itsLot} revision={atOperation(itsRevision, itsLot.operation)} />
          )}
        </Loaded>
      )}
    </Loaded>
  );
}

export default function PiecePage(): ReactNode {
  const piece = useApi<Piece>(`/pieces/${useParams().id}`);
  return <Loaded from={piece}>{(loaded) => <WithItsLot piece={loaded} />}</Loaded>;
}
