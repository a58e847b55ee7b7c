import type { Params } from '@gearcheck/messages';
import { Hatching, metalOf, METALS, PENS } from '@gearcheck/sketches';
import type { Decimal } from '@gearcheck/tolerance';
import { type ReactNode, useId } from 'react';
import { useWording } from '../../shared/wording';
import classes from './spline.module.css';

/** Deviations in µm. */
export type Range = [lower: number, upper: number];

export interface Zone {
  side: 'hub' | 'shaft';
  field: string;
  total: Range;
  /** The part of the zone for the size alone. */
  size: Range;
}

const WIDTH = 540;
const HEIGHT = 270;
const PLOT = { left: 40, top: 38, bottom: 236 };
const BARS = { wide: { width: 52, pitch: 92 }, narrow: { width: 34, pitch: 42 } };
const LINE_HEIGHT = 14;

export const microns = ({ lower, upper }: { lower: Decimal; upper: Decimal }): Range => [
  // ISO 4156's deviations come from formulas, and are not whole.
  lower.times(1000).toDecimalPlaces(1).toNumber(),
  upper.times(1000).toDecimalPlaces(1).toNumber(),
];

const signed = (value: number): string => (value > 0 ? `+${value}` : String(value).replace('-', '−'));

/** The kind of fit that a range of clearance makes, and the figures for its wording. */
export function fitOf([lower, upper]: Range): ['clearanceFit' | 'transitionFit' | 'interferenceFit', Params] {
  if (lower >= 0) return ['clearanceFit', { least: lower, greatest: upper }];
  if (upper > 0) return ['transitionFit', { interference: -lower, clearance: upper }];
  return ['interferenceFit', { least: Math.abs(upper), greatest: -lower }];
}

interface BarProps {
  zone: Zone;
  x: number;
  yOf: (microns: number) => number;
  narrow: boolean;
}

function Bar({ zone, x, yOf, narrow }: BarProps): ReactNode {
  const hatching = useId();
  const { term, decimal } = useWording();
  const { width } = BARS[narrow ? 'narrow' : 'wide'];
  const box = ([lower, upper]: Range): Record<string, number> => ({
    x: x - width / 2,
    y: yOf(upper),
    width,
    height: yOf(lower) - yOf(upper),
  });
  // A hub's figures stand to its left and a shaft's to its right, spread out where the zone is thin.
  const outward = zone.side === 'hub' ? -1 : 1;
  const marks = [...new Set([...zone.total, ...zone.size])].sort((a, b) => b - a);
  const middle = (marks.length - 1) / 2;
  const anchor = (yOf(marks[Math.floor(middle)] ?? 0) + yOf(marks[Math.ceil(middle)] ?? 0)) / 2;
  const labelY = (mark: number, index: number): number =>
    anchor +
    Math.sign(index - middle) *
      Math.max(Math.abs(yOf(mark) - anchor), Math.abs(index - middle) * LINE_HEIGHT);
  return (
    <g>
      <Hatching id={hatching} side={zone.side} />
      <rect {...box(zone.total)} {...metalOf(hatching, zone.side)} />
      <rect {...box(zone.size)} {...metalOf(hatching, zone.side)} fill={METALS[zone.side].solid} />
      {marks.map((mark, index) => (
        <text
          key={mark}
          x={x + outward * (width / 2 + 5)}
          y={labelY(mark, index)}
          dy="0.35em"
          textAnchor={outward > 0 ? 'start' : 'end'}
          className={classes.haloed}
        >
          {mark !== 0 && decimal(signed(mark))}
        </text>
      ))}
      <text x={x} y={HEIGHT - 6} textAnchor="middle" fontWeight={600}>
        {narrow ? zone.field : `${term(`member.${zone.side}`)} ${zone.field}`}
      </text>
    </g>
  );
}

interface ZoneGroup {
  title: string;
  zones: Zone[];
}

const endsOf = ({ zones }: ZoneGroup): number[] => zones.flatMap(({ total }) => total);

/** Groups of zones about one zero line. `ownScales` keeps a fine fit visible beside a coarse one. */
export function ZoneChart({ groups, ownScales }: { groups: ZoneGroup[]; ownScales?: boolean }): ReactNode {
  const { term } = useWording();
  const unitOf = (group: ZoneGroup): number => (ownScales ? Math.max(...endsOf(group).map(Math.abs)) : 1);
  const ends = groups.flatMap((group) => endsOf(group).map((end) => end / unitOf(group)));
  const least = Math.min(0, ...ends);
  const greatest = Math.max(0, ...ends);
  const yOf = (value: number): number =>
    PLOT.top + ((greatest - value) / (greatest - least)) * (PLOT.bottom - PLOT.top);
  const groupWidth = (WIDTH - PLOT.left) / groups.length;
  const narrow = groups.length > 2;
  const { pitch } = BARS[narrow ? 'narrow' : 'wide'];
  const summary = groups
    .flatMap(({ zones }) => zones)
    .map(({ field, total }) => `${field}: ${total.map(signed).join(' … ')} ${term('unit.µm')}`);
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={summary.join('; ')}
      className={classes.zones}
    >
      <text y={16} className={classes.quiet}>
        {term('unit.µm')}
      </text>
      <text y={yOf(0)} x={4} dy="0.35em" fontWeight={600}>
        0
      </text>
      <path d={`M20 ${yOf(0)}H${WIDTH}`} {...PENS.thin} />
      {groups.map((group, place) => {
        const centre = PLOT.left + (place + 0.5) * groupWidth;
        return (
          <g key={group.title}>
            <text x={centre} y={16} textAnchor="middle" className={classes.quiet}>
              {group.title}
            </text>
            {group.zones.map((zone, index) => (
              <Bar
                key={zone.side}
                zone={zone}
                x={centre + (index - (group.zones.length - 1) / 2) * pitch}
                yOf={(value) => yOf(value / unitOf(group))}
                narrow={narrow}
              />
            ))}
          </g>
        );
      })}
    </svg>
  );
}
