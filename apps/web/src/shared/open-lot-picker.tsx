import type { Lot, Page } from '@gearcheck/contracts';
import { findingMessages } from '@gearcheck/messages/screens/finding';
import { NativeSelect, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { useWords } from './language';
import { ProblemAlert } from './problem';
import { useApi } from './use-api';

interface Props {
  label: string;
  /** What to say when there is no lot to offer. */
  none: string;
  chosen?: Lot;
  onChange: (lot?: Lot) => void;
  /** Heads the list until a search is typed, even if it lies beyond the first page. */
  likely?: Lot;
  exceptId?: string;
  /** Why a lot is listed but cannot be chosen, if that is so. */
  obstacleOf?: (lot: Lot) => string | undefined;
}

/** A form's choice of an open lot, with a search when they do not fit one page. The choice outlives a search. */
export function OpenLotPicker({
  label,
  none,
  chosen,
  onChange,
  likely,
  exceptId,
  obstacleOf,
}: Props): ReactNode {
  const t = useWords(findingMessages);
  const [search, setSearch] = useState('');
  const [q] = useDebouncedValue(search.trim(), 200);
  const list = useApi<Page<Lot>>('/lots', {
    query: { status: 'open', q: q || undefined },
    keepPrevious: true,
  });
  const first = likely && q === '' ? [likely] : [];
  const others = (list.data?.items ?? []).filter(({ id }) => id !== exceptId && id !== first[0]?.id);
  const found = [...first, ...others];
  const lots = chosen && !found.some(({ id }) => id === chosen.id) ? [chosen, ...found] : found;
  const options = lots.map((lot) => {
    const obstacle = obstacleOf?.(lot);
    const words = [lot.number, lot.part.number, lot.part.name, lot.operationName, lot.supplier, obstacle];
    return { value: lot.id, disabled: obstacle !== undefined, label: words.filter(Boolean).join(' · ') };
  });
  return (
    <>
      {(list.data?.hasMore || search !== '') && (
        <TextInput
          type="search"
          label={t('findLot')}
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      <ProblemAlert error={list.error} />
      <NativeSelect
        label={label}
        description={list.data && lots.length === 0 ? none : undefined}
        data={[{ value: '', label: t('chooseLot') }, ...options]}
        value={chosen?.id ?? ''}
        onChange={(event) => onChange(lots.find(({ id }) => id === event.currentTarget.value))}
        required
        data-autofocus
      />
    </>
  );
}
