import type { Revision } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { routeMessages } from '@gearcheck/messages/screens/route';
import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { type UrlQuery, useUrlQuery } from '../../shared/url-query';

/** No value takes the choice out of the address. An empty one is a value: "not given". */
export type Option = [value: string | undefined, label: string];

interface Props {
  name: string;
  label: string;
  options: Option[];
  /** What holds while the address has none. */
  otherwise?: string;
  /** Other choices that lose their meaning with this one. */
  resets?: string[];
}

/** One choice that lives in the address. Hidden when there is nothing to choose. */
export function UrlSelect({ name, label, options, otherwise, resets = [] }: Props): ReactNode {
  const [query, change] = useUrlQuery();
  const encoded = (value?: string): string => (value === undefined ? '-' : value.replace(/^-/, '--'));
  const choose = (index: number): void =>
    change({ ...Object.fromEntries(resets.map((other) => [other, undefined])), [name]: options[index]?.[0] });
  return (
    options.length > 1 && (
      <NativeSelect
        label={label}
        maw={['key', 'operation'].includes(name) ? '100%' : 240}
        value={encoded(query[name] ?? otherwise)}
        data={options.map(([value, text]) => ({ value: encoded(value), label: text }))}
        onChange={(event) => choose(event.currentTarget.selectedIndex)}
      />
    )
  );
}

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
