import type {
  Lot,
  LotSwitching,
  Page as PageOf,
  PartSummary,
  Revision,
  RevisionSummary,
} from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { lotsMessages } from '@gearcheck/messages/screens/lots';
import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useDebouncedCallback, useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../shared/api';
import { FormDialog } from '../../shared/form-dialog';
import { textOf } from '../../shared/forms';
import { useWords } from '../../shared/language';
import { useApi, useChange } from '../../shared/use-api';
import { DetailFields, detailsIn } from './lot-details';
import { SamplingFields, sizeIn } from './sampling-fields';

function PartField({
  revisionId,
  onChange,
}: {
  revisionId?: string;
  onChange: (revisionId?: string) => void;
}): ReactNode {
  const t = useWords(lotsMessages);
  const common = useWords(commonMessages);
  const [search, setSearch] = useState('');
  const [q] = useDebouncedValue(search.trim(), 200);
  const parts = useApi<PageOf<PartSummary>>('/parts', {
    query: { released: true, retired: false, q: q || undefined },
    keepPrevious: true,
  }).data;
  const chosen = useApi<Revision>(revisionId ? `/revisions/${revisionId}` : null).data;
  const option = (
    { number, name }: Revision['part'],
    { id, designation }: RevisionSummary,
  ): { value: string; label: string } => ({
    value: id,
    label: [number, name, designation].filter(Boolean).join(' · '),
  });
  const found = (parts?.items ?? []).flatMap((part) =>
    part.revisions.filter(({ status }) => status === 'released').map((revision) => option(part, revision)),
  );
  const options =
    chosen && !found.some(({ value }) => value === chosen.id)
      ? [option(chosen.part, chosen), ...found]
      : found;
  return (
    <>
      {(parts?.hasMore || search !== '') && (
        <TextInput
          type="search"
          label={t('findPart')}
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      <NativeSelect
        label={common('part')}
        description={parts?.items.length === 0 && !q ? t('noParts') : undefined}
        data={[{ value: '', label: t('choosePart') }, ...options]}
        value={revisionId ?? ''}
        onChange={(event) => onChange(event.currentTarget.value || undefined)}
        required
        data-autofocus={revisionId ? undefined : true}
      />
    </>
  );
}

export function NewLotDialog({
  revisionId: asked,
  onClose,
}: {
  revisionId?: string;
  onClose: () => void;
}): ReactNode {
  const t = useWords(lotsMessages);
  const navigate = useNavigate();
  const [revisionId, setRevisionId] = useState(asked);
  const [source, setSource] = useState({ supplier: '', operation: '' });
  const readSource = useDebouncedCallback((form: HTMLFormElement | null) => {
    const { supplier = '', operation = '' } = form ? detailsIn(new FormData(form)) : {};
    setSource({ supplier, operation });
  }, 150);
  const switching = useApi<LotSwitching>(revisionId ? '/lots/switching' : null, {
    query: { revisionId, ...source },
  }).data;
  const open = useChange(
    (form: FormData) =>
      api<Lot>('POST', '/lots', {
        body: {
          number: textOf(form, 'number'),
          revisionId,
          ...sizeIn(form),
          ...detailsIn(form),
        },
      }),
    ({ id }) => void navigate(`/lots/${id}/entry`),
  );
  return (
    <FormDialog
      title={t('add')}
      size="lg"
      submitLabel={t('openAndInspect')}
      change={open}
      onSubmit={open.mutate}
      onClose={onClose}
    >
      <PartField revisionId={revisionId} onChange={setRevisionId} />
      <SimpleGrid
        cols={2}
        verticalSpacing="xs"
        onChange={(event) => readSource(event.currentTarget.closest('form'))}
      >
        <TextInput
          name="number"
          label={t('number')}
          autoComplete="off"
          required
          data-autofocus={asked ? true : undefined}
        />
        <SamplingFields switching={switching} />
        <DetailFields revisionId={revisionId} />
      </SimpleGrid>
    </FormDialog>
  );
}
