import '../../planning';
import { InputError, type Message, planFor } from '@gearcheck/tolerance';
import { describe as word, LANGUAGES } from '../..';

function messagesOf(designation: string): Message[] {
  const found: Message[] = [];
  try {
    JSON.stringify(planFor(designation), (_key, value) => {
      if (typeof value?.code !== 'string') return value;
      found.push(value);
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    found.push(error.toMessage());
  }
  return found;
}

const DESIGNATIONS =
  `24z×2.5m×30R×5H/5k 24z×0.8m×45×5h 10z×0.25m×45×5f EXT 24z 24z×2m×30R Ось24z×2m 2z×2m 24z×20m 200z×10m
  24z×2m×30 24z×2m×20 24z×2m×45×5H/ 24z×2m×45×f 24z×2m×45×9f 24z×2m×45×5g INT24z×2m×45×5f INT/EXT24z×2m×45×5f
  EXT24z×2m×45×5H/5f 24z×2m×45×5f×9 24z×2m×45×5f,GB/T3478 24z×2m×45×5f,ISO1`.split(/\s+/);

it.each(LANGUAGES)('words the plans and refusals of ISO 4156 in %s', (language) => {
  const texts = new Set(DESIGNATIONS.flatMap(messagesOf).map((item) => word(item, language)));
  expect(texts.size).toBeGreaterThan(60);
  expect([...texts].filter((text) => /[a-z\d]\.[a-z]{2}|[{}]|undefined|NaN/.test(text))).toEqual([]);
});
