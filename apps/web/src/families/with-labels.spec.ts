import '@gearcheck/messages/planning';
import { cylindricalScreenMessages } from '@gearcheck/messages/screens/cylindrical';
import { message } from '@gearcheck/tolerance/core';
import { withLabels } from './with-labels';

test.each([
  ['spec.notANumber', { field: 'b' }, 'en', '“Face width b, mm” must be a number.'],
  ['spec.notANumber', { field: 'b' }, 'ru', '«Ширина венца b, мм» должно быть числом.'],
  ['cylindrical.mate.needsShift', {}, 'en', '(“Centre distance, mm”)'],
  ['cylindrical.negativeTeeth', { field: 'z' }, 'en', '(“Sign of the ring’s x”)'],
  ['spec.unknownFamily', { family: 'b', known: 'worm' }, 'en', 'no family “b”'],
] as const)('%s %j in %s has %s', (code, params, language, expected) => {
  expect(withLabels(message(code, params), cylindricalScreenMessages, language)).toContain(expected);
});
