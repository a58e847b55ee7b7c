import type { ClearedFailure } from '@gearcheck/contracts';
import { LIMITS } from '@gearcheck/contracts/constants';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { decisionsScreenMessages } from '@gearcheck/messages/screens/decisions';
import { Button, Text, Textarea } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Signed } from './amendments';
import { api } from './api';
import type { Column } from './data-table';
import { FormDialog } from './form-dialog';
import { textOf } from './forms';
import { useWords } from './language';
import { LotOfPart } from './lot-of-part';
import { RowLink } from './row-link';
import { useSession } from './session';
import { useChange } from './use-api';
import { useWording } from './wording';

function Change({ item: { readings, defect } }: { item: ClearedFailure }): ReactNode {
  const t = useWords(decisionsScreenMessages);
  const { name, reading, suffix } = useWording();
  return (
    <>
      {readings.map((item) => (
        <div key={`${item.position} ${item.key}`}>
          {t('atPosition', { name: name(item), position: item.position })}:{' '}
          <span style={{ whiteSpace: 'nowrap' }}>
            <Text span inherit c="red.9" fw={700}>
              {reading(item.from, item.unit)}
            </Text>{' '}
            → {item.to === null ? t('blank') : `${reading(item.to, item.unit)} ${suffix(item.unit)}`}
          </span>
        </div>
      ))}
      {defect !== null && <div className="typed-text">{t('defectTakenBack', { defect })}</div>}
    </>
  );
}

function Review({ item }: { item: ClearedFailure }): ReactNode {
  const t = useWords(decisionsScreenMessages);
  const { may } = useSession();
  const [asking, { open, close }] = useDisclosure();
  const review = useChange(
    (form: FormData) =>
      api('POST', `/cleared-failures/${item.id}/review`, { body: { note: textOf(form, 'note') } }),
    close,
  );
  if (item.review) return <Signed by={item.review} />;
  if (!may('manager')) return t('notSeen');
  return (
    <>
      <Button variant="light" onClick={open}>
        {t('markSeen')}
      </Button>
      {asking && (
        <FormDialog
          title={t('markSeen')}
          size="lg"
          submitLabel={t('markSeen')}
          change={review}
          onSubmit={review.mutate}
          onClose={close}
        >
          <Change item={item} />
          <Signed by={item.correction} />
          <Text c="dimmed">{t('reviewAdvice')}</Text>
          <Textarea name="note" label={t('note')} maxLength={LIMITS.noteLength} data-autofocus />
        </FormDialog>
      )}
    </>
  );
}

/** The columns of a list of cleared failures. A piece's own page needs no `namePieces`. */
export function useClearedColumns({ namePieces }: { namePieces: boolean }): Column<ClearedFailure>[] {
  const t = useWords(decisionsScreenMessages);
  const common = useWords(commonMessages);
  const whose: Column<ClearedFailure>[] = [
    { title: common('lot'), cell: ({ lot, part }) => <LotOfPart lot={lot} part={part} /> },
    {
      title: common('piece'),
      cell: ({ piece }) => <RowLink to={`/pieces/${piece.id}`}>{piece.serial}</RowLink>,
    },
  ];
  return [
    ...(namePieces ? whose : []),
    { title: t('corrected'), cell: (item) => <Change item={item} /> },
    { title: common('reason'), cell: ({ correction }) => <Signed by={correction} /> },
    { title: t('seen'), cell: (item) => <Review item={item} /> },
  ];
}
