import { formatDecimal, translator } from '@gearcheck/messages';
import { bevelScreenMessages } from '@gearcheck/messages/screens/bevel';
import { degreesMinutesSeconds, type Plan } from '@gearcheck/tolerance/core';
import type { ReactNode } from 'react';
import { Dimension, Line, placeAt, type Point, Sheet, SHEET_WIDTH, traced } from '../drafting';
import { type Pen, PENS } from '../pens';
import type { Sketcher } from '../sketch';

const MARGIN = { left: 58, right: 52, top: 44, bottom: 44 };
const MOST_HEIGHT = 440;
const RAD = Math.PI / 180;

interface GearOutline {
  body: Point[];
  teeth: Point[][];
  /** From the apex: the pitch cone's two generators, and the axis. */
  rays: Point[];
  /** The two points of the outer tip circle. */
  crown: [Point, Point];
}

/** A gear's section, with its apex at the origin and its axis at `axis` radians. */
function gearOutline(geometry: Plan['geometry'], index: 1 | 2, axis: number): GearOutline {
  const size = (symbol: string): number => Number(geometry[`${symbol}${index}`] ?? geometry[symbol]);
  const Re = size('Re');
  const b = size('b');
  const hae = size('hae');
  const hfe = size('hfe');
  const delta = size('delta') * RAD;
  const turned = (along: number, across: number): Point => [
    along * Math.cos(axis) - across * Math.sin(axis),
    along * Math.sin(axis) + across * Math.cos(axis),
  ];
  const onCone = (distance: number, height: number): Point => [
    distance * Math.cos(delta) - height * Math.sin(delta),
    Math.max(0, distance * Math.sin(delta) + height * Math.cos(delta)),
  ];
  const halves = (points: Point[]): Point[][] =>
    [1, -1].map((side) => points.map(([along, across]) => turned(along, side * across)));
  const innerTip = hae - b * Math.tan(size('thetaA') * RAD);
  const innerRoot = (-hfe * (Re - b)) / Re;
  const roots = [onCone(Re - b, innerRoot), onCone(Re, -hfe)];
  // The blank behind the teeth is the designer's: one tooth depth of rim stands in for it.
  const [upper = [], lower = []] = halves([
    onCone(Re - b, innerRoot * 1.5),
    ...roots,
    onCone(Re, -2 * hfe - hae),
  ]);
  const [back] = onCone(Re, -2 * hfe - hae);
  return {
    body: [...upper, ...lower.reverse()],
    teeth: halves([...roots, onCone(Re, hae), onCone(Re - b, innerTip)]),
    rays: [...halves([onCone(Re, 0)]).flat(), turned(back + hae + hfe, 0)],
    crown: [turned(size('B'), size('dae') / 2), turned(size('B'), -size('dae') / 2)],
  };
}

/** The pair in the plane of its axes, with the pinion's axis level. */
function Pair({ label, geometry }: Pick<Plan, 'geometry'> & { label: string }): ReactNode {
  const sigma = Number(geometry.shaftAngle);
  const pinion = gearOutline(geometry, 1, 0);
  const wheel = gearOutline(geometry, 2, -sigma * RAD);
  const points: Point[] = [
    [0, 0],
    ...[pinion, wheel].flatMap(({ body, teeth, rays }) => [...body, ...teeth.flat(), ...rays]),
  ];
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  const left = Math.min(...xs);
  const right = Math.max(...xs);
  const low = Math.min(...ys);
  const high = Math.max(...ys);
  const room = SHEET_WIDTH - MARGIN.left - MARGIN.right;
  const scale = Math.min(room / (right - left), MOST_HEIGHT / (high - low));
  const place = placeAt(
    [MARGIN.left + (room - (right + left) * scale) / 2, MARGIN.top + high * scale],
    scale,
  );
  const [edge, bottom] = place([right, low]);
  const apex = place([0, 0]);
  const pinionTop = place(pinion.crown[0]);
  const wheelFar = place(wheel.crown[1]);
  const gear = ({ body, teeth, rays }: GearOutline, pen: Pen): ReactNode => (
    <g>
      <polygon points={traced(body, place)} {...pen} />
      {teeth.map((tooth, index) => (
        <polygon key={index} points={traced(tooth, place)} {...pen} fillOpacity={0.35} />
      ))}
      {rays.map((end, index) => (
        <Line key={index} from={apex} to={place(end)} kind="centre" />
      ))}
    </g>
  );
  return (
    <Sheet label={label} height={bottom + MARGIN.bottom}>
      {gear(wheel, PENS.wheel)}
      {gear(pinion, PENS.driver)}
      <Dimension
        from={pinionTop}
        to={place(pinion.crown[1])}
        at={{ x: edge + 32 }}
        symbol="dae1"
        value={Number(geometry.dae1)}
      />
      <Dimension
        from={apex}
        to={pinionTop}
        at={{ y: MARGIN.top - 18 }}
        symbol="B1"
        value={Number(geometry.B1)}
      />
      {sigma === 90 && (
        <Dimension
          from={wheelFar}
          to={place(wheel.crown[0])}
          at={{ y: bottom + 32 }}
          symbol="dae2"
          value={Number(geometry.dae2)}
        />
      )}
      {sigma === 90 && (
        <Dimension
          from={apex}
          to={wheelFar}
          at={{ x: wheelFar[0] - 24 }}
          symbol="B2"
          value={Number(geometry.B2)}
        />
      )}
    </Sheet>
  );
}

export const axialSection: Sketcher = ({ plan: { geometry } }, language) => {
  // A pair copied from its drawing has no computed teeth to draw.
  if (!('dae1' in geometry)) return undefined;
  const title = translator(bevelScreenMessages, language)('sketch');
  const decimal = (value: string | number): string => formatDecimal(String(value), language);
  const figures = [
    `Σ = ${decimal(Number(geometry.shaftAngle))}°`,
    ...[1, 2].map((index) => `δ${index} = ${degreesMinutesSeconds(geometry[`delta${index}`] ?? 0)}`),
    `Re = ${decimal(Number(geometry.Re).toFixed(3))}`,
    `b = ${decimal(String(geometry.b))}`,
  ];
  return { title, views: [<Pair label={title} geometry={geometry} />], note: figures.join(' · ') };
};
