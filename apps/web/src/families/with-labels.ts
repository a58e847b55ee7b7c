import { type Catalogue, describe, type Language, type Params, translator } from '@gearcheck/messages';
import type { Message } from '@gearcheck/tolerance/core';

const QUOTED_NAME = /(?<=[“«])[\w.]+(?=[”»])/g;

/** What a message may quote of the user's own text. */
const typedTexts = ({ params = {} }: Message): unknown[] =>
  Object.entries(params).flatMap(([name, value]) => {
    if (typeof value === 'object') return typedTexts(value);
    return name === 'field' ? [] : [value];
  });

/** Messages quote a field by its name in JSON, which suits programs and files. A form has a label for it. */
export function withLabels(message: Message, labels: Catalogue, language: Language, params?: Params): string {
  const typed = typedTexts(message);
  const label = translator(labels, language);
  return describe(message, language).replace(QUOTED_NAME, (name) =>
    Object.hasOwn(labels, name) && !typed.includes(name) ? label(name, params) : name,
  );
}
