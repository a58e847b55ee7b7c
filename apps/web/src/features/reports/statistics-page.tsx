import type { Revision } from '@gearcheck/contracts';
import { atOperation } from '@gearcheck/tolerance/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { Loaded } from '../../shared/loaded';
import { useUrlQuery } from '../../shared/url-query';
import { useApi } from '../../shared/use-api';
import { PartOverview } from './part-overview';
import { ProcessView } from './process-view';

/** The characteristic that the address names, and failing that the overview of them all. */
export default function StatisticsPage(): ReactNode {
  const revision = useApi<Revision>(`/revisions/${useParams().id}`);
  const [{ key, operation = '' }] = useUrlQuery();
  return (
    <Loaded from={revision}>
      {(loaded) => {
        const seen = atOperation(loaded, operation);
        const planned = seen.characteristics.find((item) => item.key === key);
        return planned ? <ProcessView revision={seen} planned={planned} /> : <PartOverview revision={seen} />;
      }}
    </Loaded>
  );
}
