import type { Lot, Page, Revision } from '@gearcheck/contracts';
import { LIMITS } from '@gearcheck/contracts/constants';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { entryMessages } from '@gearcheck/messages/screens/entry';
import { queueMessages } from '@gearcheck/messages/screens/queue';
import { assertOpen, entryOf, newPieceRefusal, outlookOf } from '@gearcheck/standing';
import { planAt } from '@gearcheck/tolerance/core';
import {
  Alert,
  Button,
  Checkbox,
  Group,
  NativeSelect,
  SimpleGrid,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useRef, useState } from 'react';
import { VerdictBadge } from '../../../shared/badges';
import { submitted } from '../../../shared/forms';
import { useWords } from '../../../shared/language';
import { ProblemAlert } from '../../../shared/problem';
import { entryRow, hasNewReadings, type Typing } from '../../../shared/readings/entry-row';
import { focusAttention, stopAttributes, useFieldFlow } from '../../../shared/readings/field-flow';
import { RestatedRow } from '../../../shared/readings/restated-row';
import { serverNow } from '../../../shared/server-clock';
import { useSession } from '../../../shared/session';
import { refusalOf, rulesOf } from '../../../shared/standing';
import { useApi, useChange } from '../../../shared/use-api';
import { useWording } from '../../../shared/wording';
import { GaugeSelect } from '../gauge-select';
import { LayoutQuestion } from '../layout-question';
import { addressing } from '../model/addressing';
import { queuedTyping } from '../model/queued-typing';
import { refusable } from '../model/refusable';
import { checksAllOf, foresee, submissionOf } from '../model/submission';
import { faultOfGauges, useGauges } from '../use-gauges';
import { useSerialLookup } from '../use-lot-pieces';
import { useObjection } from '../use-objection';
import { resend, useQueue } from './queue';
import { follows, type QueuedInspection } from './queued-inspection';

interface Props {
  item: QueuedInspection;
  ownLot: Lot;
  revision: Revision;
  onClose: () => void;
}

export function MendForm({ item, ownLot, revision, onClose }: Props): ReactNode {
  const { piece = '', newPiece, continues, measuredAt, note, members } = item.request;
  const t = useWords(queueMessages);
  const entry = useWords(entryMessages);
  const common = useWords(commonMessages);
  const { name, reading, term } = useWording();
  const word = useObjection();
  const form = useRef<HTMLFormElement>(null);
  const flow = useFieldFlow();
  // It is stored under its author's name, so nobody else may change what was read.
  const isAuthor = useSession().user.id === item.author.id;
  const hasFollowers = useQueue().waiting.some((other) => follows(other, item));
  const gauges = useGauges({ measuredAt });
  const openLots = useApi<Page<Lot>>('/lots', {
    query: { revisionId: revision.id, status: 'open', pageSize: 200 },
  }).data;
  const lots = [
    ownLot,
    ...(openLots?.items ?? []).filter(
      (other) => other.id !== ownLot.id && checksAllOf(planAt(revision, other.operation), item.request),
    ),
  ];

  const [lotId, setLotId] = useState(ownLot.id);
  const [typedSerial, setTypedSerial] = useState(piece);
  const [saidNew, setSaidNew] = useState<string>();
  const [typed, setTyped] = useState<Record<string, Typing>>({});
  const [chosen, setChosen] = useState<Record<string, { gaugeId?: string }>>({});
  const lot = lots.find(({ id }) => id === lotId) ?? ownLot;
  const plan = planAt(revision, lot.operation);
  const serial = typedSerial.trim();
  const [lookedUp] = useDebouncedValue(serial, 200);
  const lookup = useSerialLookup(lot.id, plan, lookedUp === serial ? serial : '');
  const { known } = lookup;
  const meant = saidNew === serial ? undefined : lookup.meant;
  const wasMeant = lot === ownLot && !newPiece && serial === piece;

  const outlook = known && outlookOf(plan, known.history, measuredAt);
  const continued = outlook?.unfinished || (wasMeant && continues) ? outlook?.open : undefined;
  const rows = plan.flatMap((planned) => {
    const { bench, typing } = queuedTyping(planned, item, (value) =>
      planned.kind === 'measured' ? reading(value, planned.unit) : value,
    );
    const setting = { ...bench, ...entryOf(chosen, planned.key) };
    return typing ? [entryRow(planned, setting, entryOf(typed, planned.key) ?? typing, continued)] : [];
  });
  const submission = submissionOf(
    rows,
    { lotId: lot.id, ...addressing(serial, known, continued, saidNew === serial), measuredAt, note, members },
    known?.history,
  );
  const preview = refusable(() => foresee(plan, submission, serverNow().toISOString()));
  const needsPlace = !serial || (lookup.isNew && !meant);
  const objection =
    refusalOf(() => assertOpen(rulesOf(lot))) ??
    lookup.objection ??
    (needsPlace ? newPieceRefusal(lot, lot.pieceCount) : undefined) ??
    preview.objection;

  const sending = useChange((mended: QueuedInspection) => resend(item, mended), onClose);
  const send = (): void => {
    if (!form.current || focusAttention(form.current) || !preview.value) return;
    if (objection || faultOfGauges(gauges, rows) || !rows.some(hasNewReadings)) return;
    sending.mutate({ ...item, ...submission, lotNumber: lot.number, verdict: preview.value.verdict });
  };

  return (
    <form ref={form} onKeyDown={flow.onKeyDown} onSubmit={(event) => submitted(send)(event)}>
      <Stack gap="sm">
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <NativeSelect
            label={t('lot')}
            data={lots.map(({ id, number, operationName }) => ({
              value: id,
              label: [number, operationName].filter(Boolean).join(' · '),
            }))}
            value={lot.id}
            onChange={(event) => setLotId(event.currentTarget.value)}
          />
          <TextInput
            label={entry('serial')}
            placeholder={hasFollowers ? undefined : t('nextFree')}
            required={hasFollowers}
            maxLength={LIMITS.identifierLength}
            autoComplete="off"
            value={typedSerial}
            onChange={(event) => setTypedSerial(event.currentTarget.value)}
            {...stopAttributes('', serial !== '', false)}
          />
        </SimpleGrid>
        {meant && (
          <LayoutQuestion
            serial={serial}
            meant={meant.serial}
            onSame={() => setTypedSerial(meant.serial)}
            onNew={() => setSaidNew(serial)}
          />
        )}
        {known && !known.refusal && !wasMeant && (
          <Checkbox
            key={known.history.id}
            required
            label={t('samePiece')}
            description={t('lotHasIt', { serial: known.serial, state: term(`piece.${known.state}`) })}
          />
        )}
        {rows.map((row) => {
          const { key } = row.characteristic;
          return (
            <RestatedRow
              key={key}
              row={row}
              onChange={isAuthor ? (typing) => setTyped({ ...typed, [key]: typing }) : undefined}
            >
              <GaugeSelect
                aria-label={`${entry('gauge')}: ${name(row.characteristic)}`}
                gauges={gauges}
                value={row.bench.gaugeId}
                onChange={(gaugeId) => setChosen({ ...chosen, [key]: { gaugeId } })}
              />
            </RestatedRow>
          );
        })}
        {!isAuthor && <Text c="dimmed">{t('authorsReadings', { name: item.author.name })}</Text>}
        {objection && <Alert color="red">{word(objection)}</Alert>}
        <ProblemAlert error={sending.error} />
        <Group justify="flex-end">
          {preview.value && preview.value.verdict !== 'pass' && (
            <VerdictBadge verdict={preview.value.verdict} />
          )}
          <Button variant="default" onClick={onClose}>
            {common('cancel')}
          </Button>
          <Button type="submit" loading={lookedUp !== serial || lookup.isLoading} data-save>
            {t('sendAgain')}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
