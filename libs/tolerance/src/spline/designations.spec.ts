// Properties of every standard's parser, taken through the one way in.
import fc from 'fast-check';
import { damagedTexts, outcome } from '../../test/support';
import { InputError, planFor } from '..';
import { writeDin } from './din5480/designation';
import { parseDin } from './din5480/parse';
import { writeDesignation as writeGost } from './gost6033/designation';
import { parseDesignation as parseGost } from './gost6033/parse-designation';
import { parseIsoDesignation, writeIsoDesignation } from './iso4156/designation';
import { writeDesignation as writeStraight } from './straight/designation';
import { parseDesignation as parseStraight } from './straight/parse-designation';
import { whichStandard } from './which-standard';

const REWRITE = {
  gost6033: (text) => writeGost(parseGost(text)),
  din5480: (text) => writeDin(parseDin(text)),
  iso4156: (text) => writeIsoDesignation(parseIsoDesignation(text), parseIsoDesignation(text).members),
  straight: (text) => writeStraight(parseStraight(text)),
};
const rewritten = (text: string): string => REWRITE[whichStandard(text) ?? 'gost6033'](text);

const oneOf = (values: string) => fc.constantFrom(...values.split(' '));
/** Which of a hub's and a shaft's fields are written. */
const members = fc.constantFrom([0], [1], [0, 1]);
const fit = (sides: number[], fields: string[], between = '/') =>
  sides.map((side) => fields[side]).join(between);
const field = (grades: string, letters: string) =>
  fc.tuple(oneOf(grades), oneOf(letters)).map((parts) => parts.join(''));

/** Each as its standard writes it, made without the writers. */
const WRITTEN = {
  gost6033: fc
    .tuple(
      members,
      oneOf('50×2 30×1,25 120×3 9×0,6'),
      field('7 9 11', 'H'),
      field('7 8 9 10', 'r p n k h g f d c a'),
      fc.nat(2),
    )
    .map(([sides, size, hub, shaft, centring]) => {
      const diameter = fit(sides, ['H7', 'g6']);
      const start = [size, size.replace('×', `×${diameter}×`), `i${size}×${diameter}`][centring];
      return `${start}×${fit(sides, [hub, shaft])} ГОСТ 6033-80`;
    }),
  din5480: fc
    .tuple(
      members,
      oneOf('50×2×24 120×3×38 50×5×9 25×1,25×18 32×1×30'),
      field('5 7 9 12', 'F G H J K M'),
      field('5 8 11 12', 'v s p k h f e a'),
      fc.constantFrom('', 'A', 'I'),
    )
    .map(([sides, size, hub, shaft, centring]) => {
      const letters = (sides.length === 1 ? 'NW'[sides[0]!] : '') + centring;
      const figures = [size, centring && fit(sides, ['H7', 'h6'], ' '), fit(sides, [hub, shaft], ' ')];
      return `DIN 5480 – ${letters} ${figures.filter(Boolean).join('×')}`.replace('  ', ' ');
    }),
  iso4156: fc
    .tuple(
      members,
      fc.integer({ min: 6, max: 100 }),
      oneOf('0.5 0.75 1 1.25 2.5'),
      oneOf('30P 30R 37.5 45'),
      field('4 5 6 7', 'H'),
      field('4 5 6 7', 'd e f h js k'),
    )
    .map(
      ([sides, z, m, profile, hub, shaft]) =>
        `${fit(sides, ['INT', 'EXT'])} ${z}z × ${m}m × ${profile} × ${fit(sides, [hub, shaft])} ISO 4156`,
    ),
  straight: fc
    .tuple(
      members,
      oneOf('6×23×26×6 8×36×40×7 10×16×20×2,5 20×112×125×9 6×11×14×3'),
      oneOf('d D b'),
      oneOf('f7 g6 js6'),
      oneOf('f9 h8 js7'),
    )
    .map(([sides, size, centring, diameter, width]) => {
      const [z, d, D, b] = size.split('×');
      const centred = fit(sides, ['H7', diameter]);
      const major = centring === 'D' ? centred : fit(sides, ['H12', 'a11']);
      return `${centring}-${z}×${d}${centring === 'd' ? centred : ''}×${D}${major}×${b}${fit(sides, ['D9', width])} ГОСТ 1139-80`;
    }),
};

describe.each(Object.entries(WRITTEN))('a designation of %s', (standard, written) => {
  it('is read to that standard and written back, whatever stands for its signs', () => {
    const property = fc.property(
      written,
      fc.constantFrom('×', 'x', 'х', ' x ', '*'),
      fc.boolean(),
      (text, times, russian) => {
        const typed = text.replaceAll('×', times).replaceAll('H', russian ? 'Н' : 'H');
        expect([whichStandard(typed), rewritten(typed)]).toEqual([standard, text]);
      },
    );
    fc.assert(property, { seed: 18, numRuns: 300 });
  });

  const samples = fc
    .sample(written, { seed: 18, numRuns: 30 })
    .flatMap((text) => [text, text.replace(/ ?(ГОСТ|DIN|ISO) [\d-]+( – )?/, '')]);
  const fragments = [
    ...'0123456789×xх*/ ,.-–()°ØiIAHНhgfkzmdDbNWRP\t',
    ...[
      '',
      '',
      '',
      '9H',
      'js6',
      '30',
      '1e9',
      '😀',
      'Вал ',
      'INT',
      'DIN 5480',
      'ISO 14',
      'ISO 4156',
      'ГОСТ 6033',
    ],
  ];
  const pointsInside = ({ location: { field, start = -1, end = -1 } }: InputError, text: string) =>
    field === 'designation' && start >= 0 && start <= end && end <= text.length;

  it('when damaged, reads back the same or is refused with a range inside the text', () => {
    const faults: string[] = [];
    const accepted = new Set<string>();
    for (const text of damagedTexts(samples, fragments, 4000, 5480)) {
      const result = outcome(() => rewritten(text));
      if (result instanceof InputError) {
        if (!pointsInside(result, text)) faults.push(text);
      } else {
        accepted.add(result);
        if (outcome(() => rewritten(result)) !== result) faults.push(text);
      }
    }
    expect(faults).toEqual([]);
    expect(accepted.size).toBeGreaterThan(30);
  });

  it('when damaged, has a plan or an input error', () => {
    const texts = [...damagedTexts(samples, [...'0123456789', ''], 400, 4156)];
    const results = texts.map((text) => outcome(() => planFor(text)));
    const astray = results.flatMap((result, at) =>
      result instanceof InputError &&
      result.location.field === 'designation' &&
      !pointsInside(result, texts[at]!)
        ? [[texts[at], result.code]]
        : [],
    );
    expect(astray).toEqual([]);
    expect(results.filter((result) => !(result instanceof InputError)).length).toBeGreaterThan(3);
  });
});
