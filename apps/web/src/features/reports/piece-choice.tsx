import type { Revision } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { routeMessages } from '@gearcheck/messages/screens/route';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import type { UrlQuery } from '../../shared/url-query';
import { type Option, UrlSelect } from './url-select';

export function OperationSelect({ revision }: { revision: Revision }): ReactNode {
  const common = useWords(commonMessages);
  const route = useWords(routeMessages);
  return (
    <UrlSelect
      name="operation"
      label={common('operation')}
      resets={['position', 'variant', 'lotId']}
      options={[
        [undefined, route('drawingLimits')],
        ...revision.operations.map(({ key, name }): Option => [key, name]),
      ]}
    />
  );
}

/** The part of the address that selects a revision's pieces. */
export function pieceChoiceOf({
  from,
  to,
  lotId,
  machine,
  operator,
  operation,
  supplier,
}: UrlQuery): UrlQuery {
  return { from, to, lotId, machine, operator, operation: operation || undefined, supplier };
}
