import type { Params } from '@gearcheck/messages';
import { splineScreenMessages } from '@gearcheck/messages/screens/spline';
import { type Decimal, fieldDeviations } from '@gearcheck/tolerance';
import { fieldName, jointClearance, type Spline } from '@gearcheck/tolerance/spline';
import { Group, Text } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { useWording } from '../../shared/wording';
import { Hatching } from './drawing';
import classes from './spline.module.css';

/** Deviations in µm. */
type Range = [lower: number, upper: number];

interface Zone {
  side: 'hub' | 'shaft';
  field: string;
  total: Range;
  /** The part of the zone for the size alone. */
  size: Range;
}

const [WIDTH, HEIGHT] = [540, 270];
const PLOT = { left: 40, top: 38, bottom: 236 };
const BAR_WIDTH = 52;
const LINE_HEIGHT = 14;

const microns = ({ lower, upper }: { lower: Decimal; upper: Decimal }): Range => [
  lower.times(1000).toNumber(),
  upper.times(1000).toNumber(),
];

const signed = (value: number): string => (value > 0 ? `+${value}` : String(value).replace('-', '−'));

const flankZones = ({ members }: Spline): Zone[] =>
  members.map(({ side, flank, tolerance }) => ({
    side,
    field: fieldName(flank),
    total: microns(tolerance.total),
    size: microns(tolerance.size),
  }));

function centringZones({ members, centring: kind }: Spline): Zone[] {
  return members.flatMap(({ side, centring, diameters }) => {
    if (!centring) return [];
    const nominal = (kind === 'major') === (side === 'hub') ? diameters.root : diameters.tip;
    const range = microns(fieldDeviations(nominal, centring.field));
    return { side, field: centring.field, total: range, size: range };
  });
}

function fitWording([lower, upper]: Range): ['clearanceFit' | 'transitionFit' | 'interferenceFit', Params] {
  if (lower >= 0) return ['clearanceFit', { least: lower, greatest: upper }];
  if (upper > 0) return ['transitionFit', { interference: -lower, clearance: upper }];
  return ['interferenceFit', { least: Math.abs(upper), greatest: -lower }];
}

function Bar({ zone, x, yOf }: { zone: Zone; x: number; yOf: (microns: number) => number }): ReactNode {
  const hatching = useId();
  const { term, decimal } = useWording();
  const box = ([lower, upper]: Range): Record<string, number> => ({
    x: x - BAR_WIDTH / 2,
    y: yOf(upper),
    width: BAR_WIDTH,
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
    <g className={classes[zone.side]}>
      <Hatching id={hatching} side={zone.side} />
      <rect {...box(zone.total)} fill={`url(#${hatching})`} className={classes.metal} />
      <rect {...box(zone.size)} className={classes.solid} />
      {marks.map((mark, index) => (
        <text
          key={mark}
          x={x + outward * (BAR_WIDTH / 2 + 5)}
          y={labelY(mark, index)}
          dy="0.35em"
          textAnchor={outward > 0 ? 'start' : 'end'}
          className={classes.haloed}
        >
          {mark !== 0 && decimal(signed(mark))}
        </text>
      ))}
      <text x={x} y={HEIGHT - 6} textAnchor="middle" fontWeight={600}>
        {term(`member.${zone.side}`)} {zone.field}
      </text>
    </g>
  );
}

/** The zones of the flanks, and of the centring diameter where there is one, on one scale. */
export function ToleranceZones({ spline }: { spline: Spline }): ReactNode {
  const t = useWords(splineScreenMessages);
  const { term } = useWording();
  const groups = [
    { title: t('flanks'), zones: flankZones(spline) },
    { title: t('centringDiameter'), zones: centringZones(spline) },
  ].filter(({ zones }) => zones.length > 0);
  const zones = groups.flatMap((group) => group.zones);
  const ends = zones.flatMap(({ total }) => total);
  const [least, greatest] = [Math.min(0, ...ends), Math.max(0, ...ends)];
  const yOf = (value: number): number =>
    PLOT.top + ((greatest - value) / (greatest - least)) * (PLOT.bottom - PLOT.top);
  const groupWidth = (WIDTH - PLOT.left) / groups.length;
  const summary = zones.map(
    ({ field, total }) => `${field}: ${total.map(signed).join(' … ')} ${term('unit.µm')}`,
  );
  const clearance = jointClearance(spline);

  return (
    <Section title={t('zones')}>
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
        <path d={`M20 ${yOf(0)}H${WIDTH}`} className={classes.thin} />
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
                  x={centre + (index - (group.zones.length - 1) / 2) * 92}
                  yOf={yOf}
                />
              ))}
            </g>
          );
        })}
      </svg>
      <Group gap="lg" style={{ rowGap: 0 }}>
        <Text size="sm" className={classes.solidKey}>
          {t('sizeZone')}
        </Text>
        <Text size="sm" className={classes.hatchedKey}>
          {t('formZone')}
        </Text>
      </Group>
      {clearance && <Text fw={600}>{t(...fitWording(microns(clearance)))}</Text>}
    </Section>
  );
}
