import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useUrlQuery } from '../../shared/url-query';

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
  // A select has only texts, so "-" stands for no value, and a value that begins with one gets another.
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
