import { InputError, planFor } from '../..';

const JOINT = 'd-8×36H7/f7×40H12/a11×7H9/f9 ГОСТ 1139-80';
const SHAFT = 'd-8×36f7×40a11×7f9 ГОСТ 1139-80';

function faultOf(text) {
  try {
    planFor(text);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error(`${text} was read`);
}

it.each([
  ['d-8×36H7/f7×40H12/a11×7H9/f9', JOINT],
  ['d – 8 х 36 Н7 / f7 х 40 Н12 / а11 х 7 Н9 / f9 по ГОСТ 1139–80.', JOINT],
  ['Соединение шлицевое d—8*36H7f7*40H12a11*7H9f9', JOINT],
  ['ГОСТ 1139-80 d-8x36(H7/f7)x40(H12/a11)x7(H9/f9)', JOINT],
  ['d8x36f7x40a11x7f9', SHAFT],
  ['d 8 36f7 40a11 7f9 GOST 1139', SHAFT],
  ['д-8Х36f7Х40а11Х7f9', SHAFT],
  ['Шлицы вала: d−8×Ø36f7×Ø40a11×7f9 (ГОСТ1139-80*)', SHAFT],
  ['8×36f7×40a11×7f9 ГОСТ 1139-80', SHAFT],
  ['Д-8×36×40Н7×7Д9', 'D-8×36×40H7×7D9 ГОСТ 1139-80'],
  ['D-8×36H11×40H8/h7×7F10/h9', 'D-8×36H11×40H8/h7×7F10/h9 ГОСТ 1139-80'],
  ['в-8×36×40а11×7f8', 'b-8×36×40a11×7f8 ГОСТ 1139-80'],
  ['В-6×13×16H12×3.5D9', 'b-6×13×16H12×3,5D9 ГОСТ 1139-80'],
  ['6×23f7×26a11×6d10 GB/T 1144-2001', '6×23f7×26a11×6d10 GB/T 1144'],
  ['6x23f7x26a11x6d10', '6×23f7×26a11×6d10 ISO 14'],
  ['ISO 14 - 8x36x40', '8×36×40×7 ISO 14'],
  ['ISO 14 - 10x72x78', '10×72×78×12 ISO 14'],
  ['8×36×40 ISO 14:1982', '8×36×40×7 ISO 14'],
])('reads %s', (typed, written) => {
  expect(planFor(typed).designation).toBe(written);
  expect(planFor(written).designation).toBe(written);
});

it.each([
  ['d-8×36×40H7×7F8', 'straight.needsField', '36'],
  ['D-8×36f7×40×7f9', 'straight.needsField', '40'],
  ['d-8×36f7×40a11×7', 'straight.needsField', '7'],
  ['d-8×36f7×40a11', 'straight.missingSize', ''],
  ['d-', 'straight.missingSize', ''],
  ['d-8×36f7×40A11×7f9', 'straight.mixedMembers', '40A11'],
  ['d-8×36H7×40H12/a11×7H9/f9', 'straight.mixedMembers', '36H7'],
  ['d-8×36f7/H7×40H12/a11×7H9/f9', 'straight.fitOrder', 'f7'],
  ['d-8×36H7/F7×40H12/A11×7H9/F9', 'straight.fitOrder', 'F7'],
  ['d-8×36H7/×40H12/a11×7H9/f9', 'straight.badFit', ''],
  ['d-8×36q7×40a11×7f9', 'iso286.unknownLetter', 'q7'],
  ['d-8×36н7×40a11×7f9', 'iso286.malformed', 'н7'],
  ['d-8×36f×40a11×7f9', 'iso286.malformed', 'f'],
  ['d-8×40f7×36a11×7f9', 'straight.badDiameters', '40f7×36'],
  ['d-8×36f7×400a11×7f9', 'straight.badDiameters', '36f7×400'],
  ['d-8×36f7×40a11×70f9', 'straight.badWidth', '70'],
  ['d-8,5×36f7×40a11×7f9', 'straight.badTeeth', '8,5'],
  ['d-8×36f7×40a11×7f9×50', 'straight.extraPart', '50'],
  ['d-8×36f7×40a11×7f9 ±0,1', 'straight.unreadable', '±0,1'],
  ['Втулка d-8×36f7×40a11×7f9', 'straight.otherMember', 'Втулка'],
  ['d-8×36f7×40a11×7f9 ГОСТ 1139-58', 'straight.otherStandard', 'ГОСТ 1139-58'],
  ['8×36×41', 'straight.unknownSize', '8×36×41'],
])('refuses %s', (typed, code, marked) => {
  const { location, ...fault } = faultOf(typed);
  expect([fault.code, typed.slice(location.start, location.end)]).toEqual([code, marked]);
});

it('asks what centres when the fields do not say that d does', () => {
  expect(faultOf('8×36×40h7×7h9').location.candidates).toEqual(['D-8×36×40h7×7h9', 'b-8×36×40h7×7h9']);
  expect(faultOf('8×36H11×40H7×7F8').code).toBe('straight.needsCentring');
  expect(faultOf('8×36×40 ГОСТ 1139-80').code).toBe('straight.needsCentring');
});

it('answers any slip with a plan that reads back the same, or with an error inside the text', () => {
  let seed = 1139;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const keys = 'dDbHhfaJsх×/-,. 0123456789(Ø😀';
  for (let turn = 0; turn < 600; turn++) {
    const from = [JOINT, SHAFT, 'D-8×36×40H7×7F8', 'вал 8×36×40 ISO 14'][random(4)]!;
    const at = random(from.length);
    const typed =
      from.slice(0, at) + keys[random(keys.length)]!.repeat(random(2)) + from.slice(at + random(3));
    let written;
    try {
      written = planFor(typed).designation;
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      const { start = 0, end = 0 } = (error as InputError).location;
      expect([typed, start >= 0 && start <= end && end <= typed.length]).toEqual([typed, true]);
      continue;
    }
    expect(planFor(written).designation).toBe(written);
  }
});
