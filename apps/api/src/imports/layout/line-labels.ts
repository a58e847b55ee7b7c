// What the words at the head of a line say that it is.
import type { Part, SkipReason } from './model';

export const skip = (reason: SkipReason): Part => ({ role: 'skip', reason });
const stems = (pattern: string): RegExp => new RegExp(`^(${pattern})(?!\\p{L})`, 'iu');

/** Above the pieces these are limits, and below them statistics. */
export const EXTREME = /^(max|min|макс|мин|наи)/i;
const LABELS: [RegExp, Part][] = [
  [stems('ном|номинал\\p{L}*|nom|nominal|target'), { role: 'nominal' }],
  [stems('верх\\p{L}*|наиб\\p{L}*|макс|максим[ау]\\p{L}+|upper|usl|max|maximum|\\+ ?tol'), { role: 'upper' }],
  [
    stems('ниж\\p{L}*|наим|наименьш\\p{L}+|мин|миним[ау]\\p{L}+|lower|lsl|min|minimum|- ?tol'),
    { role: 'lower' },
  ],
  [stems('ед|единиц\\p{L}+|units?'), { role: 'units' }],
  [stems('поз|позиция|сечение|pos|position'), { role: 'heading' }],
  [
    stems('допуск\\p{L}*|норма|предел\\p{L}*|откл\\p{L}*|по чертежу|tol|tolerance|limits?|deviation'),
    skip('tolerance'),
  ],
  [
    stems(
      'итого?|всего|сумма|средн\\p{L}+|размах|медиана|ско|totals?|sum|mean|average|avg|range|median|std|stdev|cpk',
    ),
    skip('total'),
  ],
  [stems('заключение|вывод|примечани[ея]|verdict|conclusion|notes?|remarks?'), skip('note')],
];

export const partLabelled = (label: string): Part | undefined =>
  label === '' ? undefined : LABELS.find(([pattern]) => pattern.test(label))?.[1];

/** Words, as opposed to a serial: no digit, or a phrase that begins with a word. */
export const isWording = (text: string): boolean =>
  /^\D*\p{L}\D*$|^\p{L}{4,}:? \p{L}/u.test(text.slice(0, 100));
export const isLongWord = (text: string): boolean => /\p{L}{4}/u.test(text) && isWording(text);
