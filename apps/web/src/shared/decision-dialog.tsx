import type { Cause, DecisionRequest, Nonconformance } from '@gearcheck/contracts';
import { DECISION_KINDS } from '@gearcheck/contracts/constants';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { decisionsScreenMessages } from '@gearcheck/messages/screens/decisions';
import { matchKey } from '@gearcheck/standing';
import { NativeSelect, Paper, Radio, SimpleGrid, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api } from './api';
import { Failures } from './failures';
import { FormDialog } from './form-dialog';
import { textOf } from './forms';
import { useWords } from './language';
import { fieldError } from './problem';
import { useApi, useChange } from './use-api';
import { useWording } from './wording';

/** Open nonconformances as they were on the screen, or pieces to write off. */
export type DecisionSubject = { nonconformances: Nonconformance[] } | { pieceIds: string[] };

/** With the versions, the server refuses a decision on failures that its author has not seen. */
const named = (subject: DecisionSubject): Partial<DecisionRequest> =>
  'pieceIds' in subject
    ? subject
    : {
        nonconformanceIds: subject.nonconformances.map(({ id }) => id),
        versions: Object.fromEntries(subject.nonconformances.map(({ id, version }) => [id, version])),
      };

interface Props {
  subject: DecisionSubject;
  title: string;
  onDecided: (decided: Nonconformance[]) => void;
  onClose: () => void;
}

/** What the decision will cover, in view while it is made. */
function Subjects({ items }: { items: Nonconformance[] }): ReactNode {
  const t = useWords(decisionsScreenMessages);
  return (
    <Paper p="xs" mah="32vh" style={{ overflowY: 'auto' }} role="group" aria-label={t('defect')} tabIndex={0}>
      <Stack gap="xs">
        {items.map((item) => (
          <div key={item.id}>
            <b>{item.piece ? t('pieceNumbered', { serial: item.piece.serial }) : t('wholeLot')}</b>{' '}
            <Text span inherit c="dimmed">
              {item.lot.number} · {item.part.number}
            </Text>
            <Failures item={item} />
          </div>
        ))}
      </Stack>
    </Paper>
  );
}

const NEW_CAUSE = 'new';

/** The list may have it already: from a colleague, in another case, or from a try whose decision was refused. */
async function causeNamed(name: string): Promise<Cause> {
  const causes = await api<Cause[]>('GET', '/causes');
  const listed = causes.find((cause) => !cause.retired && matchKey(cause.name) === matchKey(name));
  return listed ?? api<Cause>('POST', '/causes', { body: { name } });
}

export function DecisionDialog({ subject, title, onDecided, onClose }: Props): ReactNode {
  const t = useWords(decisionsScreenMessages);
  const common = useWords(commonMessages);
  const { term } = useWording();
  const causes = useApi<Cause[]>('/causes').data?.filter(({ retired }) => !retired);
  const [kind, setKind] = useState('');
  const [chosen, setChosen] = useState('');
  const cause = causes?.length === 0 ? NEW_CAUSE : chosen;
  const decide = useChange(
    async (form: FormData) => {
      const causeId = cause === NEW_CAUSE ? (await causeNamed(textOf(form, 'newCause'))).id : cause;
      return api<Nonconformance[]>('POST', '/decisions', {
        body: {
          ...named(subject),
          kind,
          causeId,
          permit: textOf(form, 'permit') || undefined,
          note: textOf(form, 'note'),
        },
      });
    },
    (decided) => {
      onDecided(decided);
      onClose();
    },
  );
  const queries = useQueryClient();
  const giveUp = (): void => {
    // A refusal may mean that the page behind is out of date.
    if (decide.isError) void queries.invalidateQueries();
    onClose();
  };
  const kinds = 'pieceIds' in subject ? ['scrap', 'return'] : DECISION_KINDS;
  const options = [
    { value: '', label: t('chooseCause') },
    ...(causes ?? []).map(({ id, name }) => ({ value: id, label: name })),
    { value: NEW_CAUSE, label: t('otherCause') },
  ];
  return (
    <FormDialog
      title={title}
      size="lg"
      submitLabel={t('record')}
      change={decide}
      fields={kind === 'concession' ? ['permit'] : []}
      onSubmit={decide.mutate}
      onClose={giveUp}
    >
      {'nonconformances' in subject && <Subjects items={subject.nonconformances} />}
      <Radio.Group label={t('decision')} name="kind" value={kind} onChange={setKind} withAsterisk>
        <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing={0}>
          {kinds.map((value) => (
            <Radio key={value} value={value} label={term(`decision.${value}`)} required />
          ))}
        </SimpleGrid>
      </Radio.Group>
      {kind === 'concession' && (
        <TextInput name="permit" label={t('permit')} error={fieldError(decide.error, 'permit')} required />
      )}
      {causes?.length !== 0 && (
        <NativeSelect
          label={common('cause')}
          data={options}
          value={chosen}
          onChange={(event) => setChosen(event.currentTarget.value)}
          required
        />
      )}
      {cause === NEW_CAUSE && (
        <TextInput name="newCause" label={t('newCause')} placeholder={t('causeExample')} required />
      )}
      <Textarea name="note" label={t('note')} rows={2} />
      <Text size="sm" c="dimmed">
        {t('final')}
      </Text>
    </FormDialog>
  );
}
