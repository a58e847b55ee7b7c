import fc from 'fast-check';
import { damagedTexts, outcome, refusal } from '../../../test/support';
import { InputError, planFor } from '../..';
import { writeDesignation } from './designation';
import { parseDesignation } from './parse-designation';

const rewritten = (typed: string) => writeDesignation(parseDesignation(typed));

const CLAUSE_6 = [
  ...['50×2×9H/9g', '50×2×9H', '50×2×9g'],
  ...['50×H7/g6×2×9H/9h', '50×H7×2×9H', '50×g6×2×9h'],
  ...['i50×2×H7/g6×9H/9h', 'i50×2×H7×9H', 'i50×2×g6×9h'],
];

describe('a spline designation', () => {
  it.each(CLAUSE_6)('reads and writes %s', (text) => {
    expect(rewritten(text)).toBe(`${text} ГОСТ 6033-80`);
  });

  it.each([
    ['50x2x9H/9g', '50×2×9H/9g'],
    ['50X2X9H/9g', '50×2×9H/9g'],
    ['50х2Х9Н/9g', '50×2×9H/9g'],
    ['50*2*9H/9g', '50×2×9H/9g'],
    ['50 2 9H/9g', '50×2×9H/9g'],
    ['  50 × 2 × 9H / 9g  ', '50×2×9H/9g'],
    ['50\u00a0x\u00a02\u00a0x\u00a09 H/9 g', '50×2×9H/9g'],
    ['50×2×9H/9g ГОСТ 6033-80', '50×2×9H/9g'],
    ['50×2×9H/9gГОСТ6033—80', '50×2×9H/9g'],
    ['50×2×9H/9g гост 6033 – 80.', '50×2×9H/9g'],
    ['50×2×9H/9g GOST 6033', '50×2×9H/9g'],
    ['30×1,25×7Н/8р', '30×1,25×7H/8p'],
    ['30×1.25×8к', '30×1,25×8k'],
    ['50,0×2,00×11с', '50×2×11c'],
    ['50×2×11а', '50×2×11a'],
    ['50хН7/js6х2', '50×H7/js6×2'],
    ['50 H7 2 9H', '50×H7×2×9H'],
    ['I 50x2xg6', 'i50×2×g6'],
    ['Втулка 50×2×9H', '50×2×9H'],
    ['Шлицы 50×2×9g', '50×2×9g'],
    ['Эв. 50×2×9g', '50×2×9g'],
    ['Эв50х2х9g.', '50×2×9g'],
    ['Вал шлицевой — Ø50×2×9g', '50×2×9g'],
    ['Involute spline 50×2×9g', '50×2×9g'],
    ['Internal spline: i50×2×H7×9H', 'i50×2×H7×9H'],
    ['iØ50×2×g6', 'i50×2×g6'],
    ['Øi50×2×g6', 'i50×2×g6'],
    ['Ф50×2×9g', '50×2×9g'],
    ['50H7×2×9H', '50×H7×2×9H'],
    ['Ø50Н7/g6×2', '50×H7/g6×2'],
    ['50×2×9g по ГОСТ 6033-80', '50×2×9g'],
    ['50×2×9g ГОСТ 6033-80*', '50×2×9g'],
    ['50×2×9g (ГОСТ 6033-80)', '50×2×9g'],
    ['ГОСТ 6033-80 50×2×9g', '50×2×9g'],
    ['Шлицы по ГОСТ 6033-80: 50×2×9g', '50×2×9g'],
  ])('reads “%s” as %s', (typed, text) => {
    expect(rewritten(typed)).toBe(`${text} ГОСТ 6033-80`);
  });

  // Brackets enclose the part at fault.
  it.each([
    ['[]', 'spline.missingPart'],
    ['50[]', 'spline.missingPart'],
    ['50×2×[]', 'spline.missingPart'],
    ['i50×2[]', 'spline.missingPart'],
    ['[5O]×2×9g', 'spline.badDiameter'],
    ['[-50]×2×9g', 'spline.badDiameter'],
    ['[5000]×2×9g', 'spline.badDiameter'],
    ['50×[1,75]×9g', 'spline.badModule'],
    ['50×[12]×9g', 'spline.badModule'],
    ['50×[9H/9g]', 'spline.badModule'],
    ['50×2×[8H]/9g', 'spline.badHubField'],
    ['50×2×[9G]', 'spline.badHubField'],
    ['50×2×9H/[9z]', 'spline.badShaftField'],
    ['50×2×9H / [12g]', 'spline.badShaftField'],
    ['50×2×[9h]/9g', 'spline.wrongCase'],
    ['50×2×9H/[9G]', 'spline.wrongCase'],
    ['50×[g6]/H7×2', 'spline.wrongCase'],
    ['50×2×[H7]/g6', 'spline.letterFirst'],
    ['50×2×[9]', 'spline.badFlankField'],
    ['50×2×[9H/]', 'spline.badFit'],
    ['50×2×[9H/9g/9h]', 'spline.badFit'],
    ['50×H7/[q6]×2', 'iso286.unknownLetter'],
    ['i50×2×[9H]/9g', 'iso286.malformed'],
    ['50×H7/g6×2×[9H]', 'spline.otherMembers'],
    ['50×H7×2×[9h]', 'spline.otherMembers'],
    ['50×2×9g×[24]', 'spline.extraPart'],
    ['50×2×9g [ГОСТ 1139-80]', 'spline.otherStandard'],
    ['50×2×9g [ГОСТ 6033-51]', 'spline.superseded'],
    ['Эв. 50×2×[24]', 'spline.superseded'],
    ['Эв. 50×2,5×[18S3a]', 'spline.superseded'],
    ['50×2×[24]×9g', 'spline.badFlankField'],
    ['[DIN 5480] W 50×2×24×8f', 'spline.otherStandard'],
    ['50×2×9g [ГОСТ 6033-800]', 'spline.otherStandard'],
    ['50×2×9g ГОСТ 6033-80 [9H]', 'spline.extraPart'],
    ['[Вал] 50×2×9H', 'spline.wordDisagrees'],
    ['Шлицы [втулки] 50×g6×2', 'spline.wordDisagrees'],
    ['[Вал] 50×2×9H/9g', 'spline.wordDisagrees'],
    ['Вал [втулка] 50×2×9g', 'spline.wordDisagrees'],
    ['[Внутр]. 50×2×9H', 'spline.unknownWord'],
    ['i50H7×[2]×9H', 'iso286.malformed'],
    ['Втулка[]', 'spline.missingPart'],
  ])('points at %s with %s', (marked, code) => {
    const error = refusal(() => parseDesignation(marked.replace(/[[\]]/g, '')));
    const location = { field: 'designation', start: marked.indexOf('['), end: marked.indexOf(']') - 1 };
    expect([error.code, error.location]).toEqual([code, location]);
  });

  it('points at a diameter field that ISO 286 lacks for that size', () => {
    const { code, location } = refusal(() => planFor('20×H7/t6×1×9H/9h'));
    expect([code, location.start, location.end]).toEqual(['iso286.notDefined', 6, 8]);
  });

  it('refuses a very long text without reading it', () => {
    expect(refusal(() => planFor(' '.repeat(1e6))).code).toBe('spec.notText');
  });

  it('reads the same through any words, sign and reference, unless a word names another member', () => {
    const words = {
      '': '',
      'Шлицы ': '',
      'Эв.': '',
      'Вал ': 'shaft',
      'SHAFT: ': 'shaft',
      'втулка ': 'hub',
      'Отв. эв. ': 'hub',
      'Шлицевое соединение ': 'joint',
    };
    const references = [
      '',
      '.',
      ' по ГОСТ 6033-80',
      ', ГОСТ 6033–80*',
      ' (по ГОСТ 6033-80).',
      ' per GOST 6033',
    ];
    const property = fc.property(
      fc.nat(CLAUSE_6.length - 1),
      fc.constantFrom(...Object.entries(words)),
      fc.constantFrom('', 'Ø', '⌀ ', 'ф'),
      fc.constantFrom('×', 'х', ' x ', '*'),
      fc.constantFrom(...references),
      (index, [word, subject], sign, times, reference) => {
        const text = CLAUSE_6[index]!;
        const result = outcome(() => rewritten(word + sign + text.replaceAll('×', times) + reference));
        const agrees = ['', ['joint', 'hub', 'shaft'][index % 3]].includes(subject);
        expect(result instanceof InputError ? result.code : result).toBe(
          agrees ? `${text} ГОСТ 6033-80` : 'spline.wordDisagrees',
        );
      },
    );
    fc.assert(property, { seed: 6033, numRuns: 2000 });
  });

  const fragments = [
    ...'0123456789×xх*/ ,.-()ØiHНhgfpкjs\t',
    '',
    'ГОСТ',
    '6033',
    '9H',
    'js6',
    '1e9',
    '😀',
    'Вал',
    ' по ',
  ];
  const samples = [...CLAUSE_6, '30×1,25×7H ГОСТ 6033-80', 'Вал Ø50g6×2×9h (по ГОСТ 6033-80*)'];

  it('answers 100,000 damaged designations with one that reads back, or a named error inside the text', () => {
    const faults: string[] = [];
    let accepted = 0;
    for (const text of damagedTexts(samples, fragments, 100_000, 6033)) {
      const result = outcome(() => rewritten(text));
      if (result instanceof InputError) {
        const { start = -1, end = -1 } = result.location;
        if (start < 0 || end < start || end > text.length) faults.push(text);
      } else {
        accepted++;
        if (rewritten(result) !== result) faults.push(text);
      }
    }
    expect(faults).toEqual([]);
    expect(accepted).toBeGreaterThan(1000);
  });
});
