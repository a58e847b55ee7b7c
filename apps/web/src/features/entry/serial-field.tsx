import type { AwaitedPieces, Lot } from '@gearcheck/contracts';
import { LIMITS } from '@gearcheck/contracts/constants';
import { entryMessages } from '@gearcheck/messages/screens/entry';
import { routeMessages } from '@gearcheck/messages/screens/route';
import { matchKey } from '@gearcheck/standing';
import { Alert, Group, TextInput } from '@mantine/core';
import { memo, type PropsWithChildren, type ReactNode, useId } from 'react';
import { useWords } from '../../shared/language';
import { stopAttributes } from '../../shared/readings/field-flow';
import { useApi } from '../../shared/use-api';
import { useWording } from '../../shared/wording';
import type { KnownPiece } from './model/lot-pieces';

interface Props extends PropsWithChildren {
  lot: Lot;
  serial: string;
  nextNumber: number;
  known?: KnownPiece;
  onType: (serial: string) => void;
  onLeave: () => void;
}

function noticeOf({
  state,
  unfinished,
  reinspecting,
}: KnownPiece): 'presentedAgain' | 'continuing' | 'repeatingRejected' | 'repeating' {
  if (reinspecting) return 'presentedAgain';
  if (unfinished) return 'continuing';
  return state === 'rejected' ? 'repeatingRejected' : 'repeating';
}

function PieceNotice({ piece, typed }: { piece: KnownPiece; typed: string }): ReactNode {
  const t = useWords(entryMessages);
  const { term } = useWording();
  const { serial, state } = piece;
  const notice = noticeOf(piece);
  const isExpected = notice === 'presentedAgain' || notice === 'continuing';
  return (
    <Alert flex={1} miw={240} p="xs" color={isExpected ? 'blue' : 'orange'}>
      {serial !== typed && <b>{t('pieceIs', { serial })}. </b>}
      {t(notice, { state: term(`piece.${state}`) })}
    </Alert>
  );
}

/** The serial number, and what a save under it will be. Its children stand below. */
export const SerialField = memo(function SerialField({
  lot,
  serial,
  nextNumber,
  known,
  onType,
  onLeave,
  children,
}: Props): ReactNode {
  const t = useWords(entryMessages);
  const route = useWords(routeMessages);
  const listId = useId();
  const { serials = [], writtenOff = [] } =
    useApi<AwaitedPieces>(lot.operation ? `/lots/${lot.id}/awaited` : null, { offline: true }).data ?? {};
  let number = nextNumber;
  while (writtenOff.includes(String(number))) number += 1;
  return (
    <Group px="sm" py={8} align="center">
      <TextInput
        w={340}
        maw="100%"
        aria-label={t('serial')}
        placeholder={lot.coverage ? t('numberOfMaking') : t('serialPlaceholder', { number })}
        maxLength={LIMITS.identifierLength}
        autoComplete="off"
        enterKeyHint="next"
        value={serial}
        onChange={(event) => onType(event.currentTarget.value)}
        onBlur={onLeave}
        list={serials.length > 0 ? listId : undefined}
        data-serial
        {...stopAttributes('', serial !== '', Boolean(lot.coverage))}
      />
      <datalist id={listId}>
        {serials.map((value) => (
          <option key={value} value={value} />
        ))}
      </datalist>
      {writtenOff.includes(matchKey(serial)) && (
        <Alert flex={1} miw={240} p="xs" color="red">
          {route('writtenOff')}
        </Alert>
      )}
      {known && !known.refusal && <PieceNotice piece={known} typed={serial.trim()} />}
      {children}
    </Group>
  );
});
