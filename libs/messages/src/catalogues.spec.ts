import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe as word, formatDateTime, pickLanguage } from '.';
import { SERVER_CATALOGUES } from './server';

const screens = readdirSync(join(__dirname, 'screens')).flatMap((file) =>
  Object.values(jest.requireActual(`./screens/${file}`)),
);
const entries: [string, { en: string; ru: string }][] = [...SERVER_CATALOGUES, ...screens].flatMap(
  Object.entries,
);

const sourcesIn = (...folders) =>
  folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, String(file))))
    .filter((file) => /(?<!\.spec)\.ts$/.test(file) && !file.includes('generated'))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');

function parameters(elements) {
  return elements.flatMap(({ type, value, options = {} }) => [
    ...(type > 0 && value ? [value] : []),
    ...Object.values<any>(options).flatMap((option) => parameters(option.value)),
  ]);
}
const parametersOf = (pattern, language) =>
  [...new Set(parameters(new IntlMessageFormat(pattern, language, {}, { ignoreTag: true }).getAst()))]
    .sort()
    .join();

it('has the same parameters in both languages', () => {
  expect(entries.filter(([, { en, ru }]) => parametersOf(en, 'en') !== parametersOf(ru, 'ru'))).toEqual([]);
});

it('leaves no English sentence in the Russian', () => {
  const words = (pattern) => pattern.replace(/\{[^{}]*\}/g, '');
  expect(entries.filter(([, { ru }]) => !/[а-я]/i.test(ru) && /[a-z]{3,} [a-z]{3,}/.test(words(ru)))).toEqual(
    [],
  );
});

it('uses none of the words that the glossary rejects', () => {
  const rejected = readFileSync(join(__dirname, '../GLOSSARY.md'), 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .flatMap((row) => row.split('|')[3]!.split(','))
    .map((phrase) => phrase.replaceAll('\\', '').trim())
    .filter((phrase) => /[а-я]/.test(phrase))
    .map((phrase) => new RegExp(`(?<![а-яё])${phrase.replaceAll('*', '[а-яё]*')}(?![а-яё])`, 'i'));
  const foundIn = (text) => rejected.flatMap((phrase) => phrase.exec(text)?.[0] ?? []);
  expect(foundIn('Выпустить ревизию по плану контроля')).toEqual(['ревизию', 'Выпустить', 'плану контроля']);
  expect(entries.flatMap(([code, { ru }]) => foundIn(ru).map((found) => `${code}: ${found}`))).toEqual([]);
});

it('defines each code once', () => {
  const codes = SERVER_CATALOGUES.flatMap(Object.keys);
  expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
});

it('words every code that the libraries and the API name', () => {
  const source = sourcesIn(
    'libs/tolerance/src',
    'libs/quality/src',
    'libs/standing/src',
    'libs/files/src',
    'apps/api/src',
  );
  const named = [
    ...source.matchAll(
      /\b(?:message|InputError|conflict|fault|Problem|Refusal|SystemFailure|forManager)\(\s*(?:\d+,\s*)?'([\w.]+)'/g,
    ),
  ].map(([, code]) => code);
  const known = new Set(entries.map(([code]) => code));
  expect(named.length).toBeGreaterThan(100);
  expect(named.filter((code) => !known.has(code))).toEqual([]);
});

it('words every action of the audit trail', () => {
  const actions = [...sourcesIn('apps/api/src').matchAll(/\baudit\(\s*[\w.]+,\s*[\w.]+,\s*'([\w.]+)'/g)].map(
    ([, action]) => `audit.${action}`,
  );
  expect(actions.length).toBeGreaterThan(10);
  expect(actions.filter((action) => !entries.some(([code]) => code === action))).toEqual([]);
});

it('keeps every digit of a number, with the decimal mark of the language', () => {
  const tooLarge = { code: 'reading.abovePossible', params: { value: '0.00350', max: '0.0010' } };
  expect(word(tooLarge, 'en')).toMatch(/^0\.00350 .* 0\.0010\.$/);
  expect(word(tooLarge, 'ru')).toMatch(/^0,00350 .* 0,0010\.$/);
});

it("shows times on the plant's clock", () => {
  expect(formatDateTime('2026-02-28T20:30:00Z', 'ru', 'Asia/Yekaterinburg')).toBe('01.03.2026, 01:30');
});

it('picks the first language that it has', () => {
  expect(['uk,ru;q=0.8,en;q=0.5', 'ru_RU.UTF-8', 'de', undefined].map(pickLanguage)).toEqual([
    'ru',
    'ru',
    'en',
    'en',
  ]);
});
