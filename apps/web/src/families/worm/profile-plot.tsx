import { wormScreenMessages } from '@gearcheck/messages/screens/worm';
import {
  flankOf,
  Line,
  PENS,
  placeAt,
  type Point,
  type Profile,
  Sheet,
  SHEET_WIDTH,
  threadSection,
  traced,
  type WormShape,
} from '@gearcheck/sketches';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';

const MARGIN = { left: 64, right: 16, top: 14, bottom: 46 };
const MOST_HEIGHT = 280;
const TICKS = 8;

/** Multiples of 1, 2 or 5 times a power of ten. */
function ticks(from: number, to: number, least: number): number[] {
  const power = 10 ** Math.floor(Math.log10(least));
  const step = ([1, 2, 5].find((factor) => factor * power >= least) ?? 10) * power;
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(8)),
  );
}

/** One thread in its axial section, both axes to one scale, with the table's points on its right flank. */
export function ProfilePlot({ profile, ...shape }: WormShape & { profile: Profile }): ReactNode {
  const t = useWords(wormScreenMessages);
  const { decimal } = useWording();
  const { p1, d1, da1, df1 } = shape.sizes;
  const depth = (da1 - df1) / 2;
  const low = df1 / 2 - depth / 12;
  const high = da1 / 2 + depth / 12;
  const reach = p1 * 0.6;
  const width = SHEET_WIDTH - MARGIN.left - MARGIN.right;
  const scale = Math.min(width / (2 * reach), MOST_HEIGHT / (high - low));
  const place = placeAt([MARGIN.left + width / 2, MARGIN.top + high * scale], scale);
  const [left, bottom] = place([-reach, low]);
  const metal: Point[] = [
    [-reach, low],
    [-reach, df1 / 2],
    ...threadSection(shape),
    [reach, df1 / 2],
    [reach, low],
  ];
  return (
    <Sheet label={t('profilePlot')} height={bottom + MARGIN.bottom}>
      {ticks(low, high, depth / TICKS).map((radius) => (
        <g key={radius}>
          <Line from={place([-reach, radius])} to={place([reach, radius])} kind="grid" />
          <text x={left - 6} y={place([0, radius])[1] + 5} textAnchor="end">
            {decimal(String(radius))}
          </text>
        </g>
      ))}
      {ticks(-reach, reach, depth / TICKS).map((half) => (
        <g key={half}>
          <Line from={place([half, low])} to={place([half, high])} kind="grid" />
          <text x={place([half, 0])[0]} y={bottom + 18}>
            {decimal(String(Math.abs(half)))}
          </text>
        </g>
      ))}
      <polygon points={traced(metal, place)} {...PENS.driver} fillOpacity={0.75} />
      <Line from={place([0, low])} to={place([0, high])} kind="centre" />
      <Line from={place([-reach, d1 / 2])} to={place([reach, d1 / 2])} kind="centre" />
      {flankOf(profile).map(({ half, radius }, index) => {
        const [cx, cy] = place([half, radius]);
        return <circle key={index} cx={cx} cy={cy} r={4} {...PENS.point} />;
      })}
      <text x={MARGIN.left + width / 2} y={bottom + 40}>
        {t('halfThickness')}
      </text>
      <text transform={`translate(${left - 46} ${(MARGIN.top + bottom) / 2}) rotate(-90)`}>
        {t('radius')}
      </text>
    </Sheet>
  );
}
