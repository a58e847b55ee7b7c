import { planFor } from '../planning';
import { defineRevision } from '../revision/definition';

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

it.each([
  ['25×0,6×9H/9g', 'hub', 'shaft', 'spline.rollerNearRoot'],
  ['50×2×9H/9e', 'shaft', 'hub', 'spline.specialField'],
  ['50×H9/g6×2×9H/9h', 'hub', 'shaft', 'spline.unusualCentringField'],
  ['DIN 5480 120×3×19 (38)×9H 8f', 'hub', 'shaft', 'din5480.gaugesOnly'],
  ['d-8×36H7/f7×40H12/a11×7H6/f9', 'hub', 'shaft', 'straight.unlistedField'],
])('of the joint %s, warns a %s and not a %s of %s', (spec, concerned, other, code) => {
  expect(codesOf(planFor(spec))).toContain(code);
  expect(codesOf(defineRevision({ spec, member: concerned }).plan)).toContain(code);
  expect(codesOf(defineRevision({ spec, member: other }).plan)).not.toContain(code);
});

it.each(['hub', 'shaft'])('warns a %s of what concerns the whole joint', (member) =>
  expect(codesOf(defineRevision({ spec: '50×H7/g6×2', member }).plan)).toContain('spline.flanksAssumed'),
);
