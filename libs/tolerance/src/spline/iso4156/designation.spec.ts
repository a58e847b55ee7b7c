import { InputError } from '../../core';
import { planFor } from '../../planning';

const SHAFT = 'EXT 24z × 2.5m × 30R × 5f ISO 4156';
const HUB = 'INT 25z × 1m × 30P × 5H ISO 4156';
const JOINT = 'INT/EXT 44z × 2m × 30R × 5H/5h ISO 4156';

describe('an ISO 4156 designation', () => {
  it.each([
    [SHAFT, SHAFT],
    ['EXT 24z x 2,5m x 30R x 5f - ISO 4156', SHAFT],
    ['ext24z*2.5m*30r*5f', SHAFT],
    ['EXT24Zx2.5Mx30Rx5F', SHAFT],
    ['EXT 24z х 2,5м х 30°R х 5F', SHAFT],
    ['ISO 4156-1:2005 EXT 24 z × 2.5 m × 30° R × 5 f.', SHAFT],
    ['ISO 4156 - 24z 2.5m 30R 5f', SHAFT],
    ['ISO4156-24z2.5m30R5f', SHAFT],
    ['Вал 24z, 2,5m, 30R, 5f по ИСО 4156', SHAFT],
    ['EXT z24 m2.5 30R 5f (DIN ISO 4156)', SHAFT],
    ['EXT m=2,5; z=24; 30R; 5f', SHAFT],
    ['2.5m × 24z × 30R × 5f', SHAFT],
    ['24×2.5×30R×5f', SHAFT],
    ['z=24 m=2 37,5° 5H', 'INT 24z × 2m × 37.5 × 5H ISO 4156'],
    ['24×2×37.5×5H', 'INT 24z × 2m × 37.5 × 5H ISO 4156'],
    ['24×2×37°30′×5H', 'INT 24z × 2m × 37.5 × 5H ISO 4156'],
    ["EXT 24z 2m 37° 30' R 5f", 'EXT 24z × 2m × 37.5 × 5f ISO 4156'],
    ['EXT 24z × 2.5m × 30°00′R × 5f', SHAFT],
    ['2m×24z×45×5h', 'EXT 24z × 2m × 45 × 5h ISO 4156'],
    ['EXT 24z ⨯ 2.5m ∗ 30R ∙ 5f', SHAFT],
    ['int 25z x 1m x 30p x 5h', HUB],
    ['INT 25z × 1,0m × 30Р × 5Н', HUB],
    ['25z × 1m × 30P × 5H', HUB],
    ['EXT 25Z X 1M X 30P X 5H', 'EXT 25z × 1m × 30P × 5h ISO 4156'],
    ['EXT 25z×1m×37,5°×6JS', 'EXT 25z × 1m × 37.5 × 6js ISO 4156'],
    ['EXT 25z×.5m×45R×7k', 'EXT 25z × 0.5m × 45 × 7k ISO 4156'],
    ['INT/EXT 44z × 2m × 30R × 5H / 5h', JOINT],
    ['INT / EXT 44Z X 2M X 30R X 5H/5H', JOINT],
    ['44z×2m×30R×5H/5h', JOINT],
  ])('reads %s', (typed, written) => {
    expect(planFor(typed).designation).toBe(written);
  });

  it.each([
    ['EXT «»', 'missingPart'],
    ['EXT 24z × 2.5m × 30R«» ISO 4156', 'missingPart'],
    ['«EXY» 24z × 2.5m × 30R × 5f', 'unknownWord'],
    ['EXT «5z» × 2.5m × 30R × 5f', 'badTeeth'],
    ['EXT «24.5z» × 2.5m × 30R × 5f', 'badTeeth'],
    ['EXT «2.5m» × 30R × 5f', 'badTeeth'],
    ['EXT 24z × «25m» × 30R × 5f', 'badModule'],
    ['EXT 24z × «30R» × 5f', 'badModule'],
    ['EXT «120z × 10m» × 30R × 5f', 'tooLarge'],
    ['EXT 24z × 2.5m × «30°» × 5f', 'needsRoot'],
    ['EXT 24z × 2.5m × «45P» × 5f', 'badProfile'],
    ['EXT 24z × 2.5m × «20R» × 5f', 'badProfile'],
    ['EXT 24z × 2.5m × 30R × «f5»', 'badField'],
    ['EXT 24z × 2.5m × 30R × «8f»', 'badClass'],
    ['EXT 24z × 2.5m × 30R × «5g»', 'badLetter'],
    ['24z × 2.5m × 30R × «5F»', 'badLetter'],
    ['EXT 24z × 2.5m × 30R × «5H»', 'wrongMember'],
    ['INT 24z × 2.5m × 30R × «5h»', 'wrongMember'],
    ['int 24z × 2.5m × 30r × «5f»', 'wrongMember'],
    ['24z × 2.5m × 30R × «5f»/5H', 'wrongMember'],
    ['24z × 2.5m × 30R × 5H/«9f»', 'badClass'],
    ['24z × 2.5m × 30R × «5H/»', 'badFit'],
    ['INT/EXT 24z × 2.5m × 30R × «5H»', 'needsFit'],
    ['EXT 24z × 2.5m × 30R × «5H/5f»', 'needsOneField'],
    ['EXT 24z × 2.5m × 30R × 5f × «40 long»', 'extraPart'],
    ['EXT 24z × 2.5m × 30R × 5f «ISO 4165»', 'otherStandard'],
    ['EXT 24z × 2.5m × 30R × 5f «GB/T 3478.1-2008»', 'kindredStandard'],
    ['EXT 24z × 2.5m × 30R × 5f «ANSI B92.2M»', 'kindredStandard'],
  ])('marks the fault in %s', (marked, code) => {
    const typed = marked.replace(/[«»]/g, '');
    let error: unknown;
    try {
      planFor(typed);
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(InputError);
    const end = Math.min(marked.indexOf('»') - 1, typed.trimEnd().length);
    expect(error).toMatchObject({
      code: `iso4156.${code}`,
      location: { field: 'designation', start: Math.min(marked.indexOf('«'), end), end },
    });
  });
});
