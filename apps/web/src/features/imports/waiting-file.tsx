import type { InboxFile, InboxPlacement } from '@gearcheck/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, request } from '../../shared/api';
import { Loaded } from '../../shared/loaded';
import { ProblemAlert } from '../../shared/problem';
import { useUrlQuery } from '../../shared/url-query';
import { useChange } from '../../shared/use-api';
import { type Source, sourceOf } from './source';

/** A file that the user did not have to pick. */
export interface GivenFile {
  source: Source;
  onImported: (outcome: { id?: string; duplicates: number }) => void;
}

async function fetchSource(path: string): Promise<Source> {
  const [{ name }, response] = await Promise.all([
    api<InboxFile>('GET', path),
    request('GET', `${path}/content`),
  ]);
  return sourceOf(name, await response.blob());
}

/** Hands its child the inbox's file that the address names, if any, and tells the inbox once it is imported. */
export function WaitingFile({ children }: { children: (given?: GivenFile) => ReactNode }): ReactNode {
  const [{ inbox }] = useUrlQuery();
  const path = `/inbox/${encodeURIComponent(inbox ?? '')}`;
  const file = useQuery({
    queryKey: [path, 'content'],
    queryFn: () => fetchSource(path),
    enabled: Boolean(inbox),
    staleTime: 'static',
    gcTime: 0,
  });
  const placement = useChange((body: InboxPlacement) => api('POST', `${path}/placement`, { body }));
  if (!inbox) return children();
  const onImported: GivenFile['onImported'] = ({ id, duplicates }) => {
    if (id) placement.mutate({ importId: id, duplicates });
  };
  return (
    <>
      <ProblemAlert error={placement.error} />
      <Loaded from={file}>{(source) => children({ source, onImported })}</Loaded>
    </>
  );
}
