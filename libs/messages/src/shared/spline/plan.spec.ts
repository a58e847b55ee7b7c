import '../../planning';
import {
  adviseOn,
  InputError,
  type MeasuredPiece,
  type Message,
  message,
  planFor,
} from '@gearcheck/tolerance';
import { describe as word, LANGUAGES } from '../..';

function messagesOf(designation: string, options: object): Message[] {
  try {
    const { members, warnings, assumptions = [] } = planFor({ family: 'spline', designation, ...options });
    const worded = Object.values(members).flatMap(({ characteristics, offered = [], parameters = [] }) => [
      ...[...characteristics, ...offered].flatMap(({ key, source, lookup, setup }) => [
        message(`characteristic.${key}`),
        source,
        lookup ?? source,
        ...Object.entries(setup).map(([name, value]) => message(`setup.${name}`, { value })),
      ]),
      ...parameters.flatMap(({ label, value }) => (typeof value === 'string' ? [label] : [label, value])),
    ]);
    return [
      ...warnings,
      ...worded,
      ...assumptions.flatMap(({ label, value }) => (typeof value === 'string' ? [label] : [label, value])),
    ];
  } catch (error) {
    if (error instanceof InputError) return [error.toMessage()];
    throw error;
  }
}

const DESIGNATIONS =
  `50×2×9H/9g 50×H8/js6×2 i100×6×H7/k6×5H/8f 16×2×6H/9e 52×3,5×9g 4×0,5×11H 250×1×9g 10×5×9g
  50 x 5O 50×12 50×2 i50×2 50×2×9 50×2×H7 50×2×8H 50×2×9z 50×2×9h/9g 50×2×9H/ 50×H7×2×9h 50×2×9g×1 50×2×9gГОСТ1139
  50×q6×2 50×H19×2 20×t6×1 i50×2×9H Вал50×2×9H Ось50×2×9g Эв.50×2×24 i78×3×g6×9h 25×0,6×9H 22×2×9H`.split(
    /\s+/,
  );

const OPTIONS = [
  {},
  { method: 'gauge-and-rollers', limitMethod: 'exact' },
  { method: 'gauges', root: 'round' },
  { method: 'gauges-a', teeth: 248 },
  { method: 'gauges-b' },
  { shaftRoller: 9 },
  { spanTeeth: 9 },
  { spanTeeth: 5 },
];

const piece = (member: string, key: string, value: string): MeasuredPiece => ({
  id: value,
  spec: { family: 'spline', designation: '50×H7/g6×2×9H/9g' },
  member,
  readings: [{ key, values: [value], setup: {} }],
});

const advice = ['54.080', '54.249', '53', '5'].flatMap((size) => {
  const hubs = ['42.680', '42.763'].map((value) => piece('hub', 'sizeBetweenRollers', value));
  const { notes, mates } = adviseOn(piece('shaft', 'sizeOverRollers', size), hubs);
  return [...notes, ...mates.map(({ note }) => note)];
});

describe.each(LANGUAGES)('the wording of splines in %s', (language) => {
  it('leaves no code or placeholder in a plan, a refusal or advice', () => {
    const messages = DESIGNATIONS.flatMap((text) => OPTIONS.flatMap((options) => messagesOf(text, options)));
    const texts = new Set([...messages, ...advice].map((item) => word(item, language)));
    expect(texts.size).toBeGreaterThan(100);
    expect([...texts].filter((text) => /[a-z\d]\.[a-z]{2}|[{}]|undefined|NaN/.test(text))).toEqual([]);
  });
});
