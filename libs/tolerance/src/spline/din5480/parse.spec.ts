import { planFor } from '../..';
import { InputError } from '../../core';
import { parseDin } from './parse';

describe('a DIN 5480 designation', () => {
  it.each([
    ['DIN 5480 – 50×2×24×9H 8f', '50×2×24×9H 8f'],
    ['DIN 5480-50x2x24x9H/8f', '50×2×24×9H 8f'],
    ['din5480 50*2*24*9H8f', '50×2×24×9H 8f'],
    ['50 2 24 9 H / 8 f DIN 5480.', '50×2×24×9H 8f'],
    ['N/W 50-2-24-9H-8f', '50×2×24×9H 8f'],
    ['DIN 5480-10×1×8×9H', 'N 10×1×8×9H'],
    ['DIN 5480-20×1×18×9g', 'W 20×1×18×9g'],
    ['DIN 5480 - 50 x 5 x 9 x 9H', 'N 50×5×9×9H'],
    ['DIN-5480-50 x 2 x 24 x 10f', 'W 50×2×24×10f'],
    ['DIN5480W50X2X24X8f', 'W 50×2×24×8f'],
    ['DIN 5480-1:2006-03 — W 25 x 1.25 x 18 x 8f', 'W 25×1,25×18×8f'],
    ['Вал w25х1,25х18х8е по DIN 5480-1', 'W 25×1,25×18×8e'],
    ['Zahnnabe N 50×2×30×24×9Н (DIN 5480)', 'N 50×2×24×9H'],
    ['N 50, 2, 30°, 24, 9H', 'N 50×2×24×9H'],
    ['W 32×1×30×8f', 'W 32×1×30×8f'],
    ['W 32×1×30×30×12v', 'W 32×1×30×12v'],
    ['А 50x2x24 H7/h6 9H/9e', 'A 50×2×24×H7 h6×9H 9e'],
    ['I50x2x24H7h6x9H9e', 'I 50×2×24×H7 h6×9H 9e'],
    ['W A 50x2x24 js6 9e', 'WA 50×2×24×js6×9e'],
    ['NI 120×3×19(38)×H7×9M', 'NI 120×3×19 (38)×H7×9M'],
  ])('reads %s', (typed, written) => {
    expect(planFor(typed).designation).toBe(`DIN 5480 – ${written}`);
    expect(planFor(`DIN 5480 – ${written}`).designation).toBe(`DIN 5480 – ${written}`);
  });

  it.each([
    ['DIN 5480 W«»', 'missingPart'],
    ['W 50×2×24«» DIN 5480', 'missingPart'],
    ['DIN 5480 «Q» 50×2×24×8f', 'unknownWord'],
    ['W «5000»×2×24×8f', 'badDiameter'],
    ['W 50×«20»×24×8f', 'badModule'],
    ['W «8×2»×3×8f', 'impossibleSize'],
    ['W 50×2×«45»×24×8f', 'badAngle'],
    ['W 50×2×«8f»', 'noTeeth'],
    ['W 50×2×«25»×8f', 'badTeeth'],
    ['W 50×2×«30»×8f', 'badTeeth'],
    ['W 120×3×«18» (38)×8f', 'badDoubleTeeth'],
    ['W 50×2×24×«f8»', 'letterFirst'],
    ['W 32×1×30×«9»', 'badFlankField'],
    ['WA 50×2×24×«9e»', 'noCentringField'],
    ['W 50×2×24×«13f»', 'badField'],
    ['N 50×2×24×«9E»', 'badField'],
    ['W 50X2X24X«8F»', 'memberDisagrees'],
    ['N 50×2×24×«9H 8f»', 'memberDisagrees'],
    ['DIN 5480 50×2×24×9H/«8F»', 'wrongCase'],
    ['A 50×2×24×H7 h6×«9H»', 'otherMembers'],
    ['W 50×2×24×8f×«40»', 'extraPart'],
  ])('marks the fault of %s', (marked, code) => {
    const typed = marked.replace(/[«»]/g, '');
    const read = () => parseDin(typed);
    expect(read).toThrow(InputError);
    expect(read).toThrow(
      expect.objectContaining({
        code: `din5480.${code}`,
        location: expect.objectContaining({ start: marked.indexOf('«'), end: marked.indexOf('»') - 1 }),
      }),
    );
  });
});
