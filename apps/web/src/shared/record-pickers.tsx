import type { Lot, Page, PartSummary } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { findingMessages } from '@gearcheck/messages/screens/finding';
import { ActionIcon, Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconX } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import type { Query } from './api';
import { useWords } from './language';
import { useUrlQuery } from './url-query';
import { useApi } from './use-api';

interface Props<T> {
  label: string;
  path: string;
  query?: Query;
  id?: string;
  nameOf: (item: T) => string;
  onChange: (id?: string) => void;
}

/** Chooses from a list that the server searches, however long it is. */
function Picker<T extends { id: string }>({ label, path, query, id, nameOf, onChange }: Props<T>): ReactNode {
  const t = useWords(findingMessages);
  const common = useWords(commonMessages);
  const [text, setText] = useState('');
  const [isOpen, setOpen] = useState(false);
  const chosen = useApi<T>(id ? `${path}/${encodeURIComponent(id)}` : null).data;
  const [q] = useDebouncedValue(chosen && text === nameOf(chosen) ? '' : text.trim(), 200);
  const found =
    useApi<Page<T>>(isOpen ? path : null, {
      query: { ...query, q: q || undefined, pageSize: 20 },
      keepPrevious: true,
    }).data?.items ?? [];
  const items = chosen && !found.some((item) => item.id === id) ? [...found, chosen] : found;
  return (
    <Select
      label={label}
      placeholder={t('any')}
      nothingFoundMessage={t('noMatch')}
      data={items.map((item) => ({ value: item.id, label: nameOf(item) }))}
      filter={({ options }) => options}
      value={id ?? null}
      onChange={(value) => onChange(value ?? undefined)}
      onSearchChange={setText}
      onDropdownOpen={() => setOpen(true)}
      searchable
      rightSection={
        id && (
          <ActionIcon aria-label={common('removeFilter', { name: label })} onClick={() => onChange()}>
            <IconX size={18} />
          </ActionIcon>
        )
      }
      rightSectionWidth={44}
      rightSectionPointerEvents={id ? 'all' : 'none'}
      w={{ base: '100%', xs: 228 }}
    />
  );
}

/** The part and the lot in the address. The lots offered are the chosen part's. */
export function RecordPickers(): ReactNode {
  const t = useWords(commonMessages);
  const [{ partId, lotId }, change] = useUrlQuery();
  return (
    <>
      <Picker<PartSummary>
        label={t('part')}
        path="/parts"
        id={partId}
        nameOf={({ number, name }) => `${number} · ${name}`}
        onChange={(id) => change({ partId: id, ...(id && { lotId: undefined, revisionId: undefined }) })}
      />
      <Picker<Lot>
        label={t('lot')}
        path="/lots"
        query={{ partId }}
        id={lotId}
        nameOf={({ number, part, operationName }) =>
          [number, part.number, operationName].filter(Boolean).join(' · ')
        }
        onChange={(id) => change({ lotId: id })}
      />
    </>
  );
}
