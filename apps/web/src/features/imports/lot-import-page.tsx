import type { Lot, ReadingsImport } from '@gearcheck/contracts';
import { importsMessages } from '@gearcheck/messages/screens/imports';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { Empty } from '../../shared/empty';
import { useWords } from '../../shared/language';
import { Loaded } from '../../shared/loaded';
import { Page } from '../../shared/page';
import { useApi } from '../../shared/use-api';
import { VoidImportButton } from '../../shared/void-import';
import { useWording } from '../../shared/wording';
import { ImportFlow } from './import-flow';
import { ReadingsPreview, VerdictCounts } from './readings-preview';
import { WaitingFile } from './waiting-file';

export default function LotImportPage(): ReactNode {
  const t = useWords(importsMessages);
  const { term } = useWording();
  const path = `/lots/${useParams().id}`;
  return (
    <Loaded from={useApi<Lot>(path)}>
      {({ number, part, revision, operationName, pieceCount, quantity, closedAt, voided }) => (
        <Page
          title={t('readingsTitle', { lot: number })}
          subtitle={[
            `${part.number} ${part.name}`,
            operationName,
            revision.designation,
            t('filled', { pieceCount, quantity }),
          ]
            .filter(Boolean)
            .join(' · ')}
          actions={
            <Button component={Link} to={path} variant="default">
              {t('backToLot')}
            </Button>
          }
        >
          {closedAt || voided ? (
            <Empty>{voided ? term('lot.isVoid', { number }) : t('closed')}</Empty>
          ) : (
            <WaitingFile>
              {(given) => (
                <ImportFlow<ReadingsImport>
                  path={`${path}/imports`}
                  advice={t('readingsAdvice')}
                  formats={t('formats')}
                  preview={(outcome) => <ReadingsPreview outcome={outcome} />}
                  summary={(outcome) => <VerdictCounts outcome={outcome} />}
                  undo={({ id }, onUndone) => id && <VoidImportButton id={id} onDone={onUndone} />}
                  next={{ to: path, label: t('openLot') }}
                  given={given}
                  isOfPart
                />
              )}
            </WaitingFile>
          )}
        </Page>
      )}
    </Loaded>
  );
}
