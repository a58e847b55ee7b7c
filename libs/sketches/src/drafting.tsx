import { formatDecimal, type Language } from '@gearcheck/messages';
import { createContext, type PropsWithChildren, type ReactNode, use } from 'react';
import { ink, PENS } from './pens';

export type Point = [x: number, y: number];

export const SHEET_WIDTH = 560;

/** From millimetres, with y up, to a place on the sheet. */
export type Place = (point: Point) => Point;

export const placeAt =
  ([left, top]: Point, scale: number): Place =>
  ([x, y]) => [left + x * scale, top - y * scale];

export const traced = (points: Point[], place: Place): string =>
  points
    .map((point) =>
      place(point)
        .map((value) => value.toFixed(1))
        .join(),
    )
    .join(' ');

export const SketchLanguage = createContext<Language>('en');

export function useDecimal(): (value: string) => string {
  const language = use(SketchLanguage);
  return (value) => formatDecimal(value, language);
}

const MOST_ENLARGED = 1.29;
const LEAST_ENLARGED = 0.8;

/** One view. In a wrapping row, two narrow ones share a line while they can be read. */
export function Sheet({
  label,
  width = SHEET_WIDTH,
  height,
  children,
}: PropsWithChildren<{ label: string; width?: number; height: number }>): ReactNode {
  const style = { width: width * LEAST_ENLARGED, maxWidth: width * MOST_ENLARGED, minWidth: 0, flexGrow: 1 };
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${width} ${Math.ceil(height)}`}
      overflow="visible"
      fill={ink('text')}
      fontSize={14}
      textAnchor="middle"
      strokeLinejoin="round"
      style={style}
    >
      {children}
    </svg>
  );
}

export function Line({
  from,
  to,
  kind,
}: {
  from: Point;
  to: Point;
  kind: 'centre' | 'thin' | 'grid';
}): ReactNode {
  return <path d={`M${from.join()}L${to.join()}`} {...PENS[kind]} />;
}

interface DimensionProps {
  /** The two places on the sheet that it measures between. */
  from: Point;
  to: Point;
  /** Where its line stands: upright at an `x`, or level at a `y`. */
  at: { x: number } | { y: number };
  symbol: string;
  value: number | string;
}

const ARROW = 'l8,-2.5v5z';

export function Dimension({ from, to, at, symbol, value }: DimensionProps): ReactNode {
  const decimal = useDecimal();
  const foot = ([x, y]: Point): Point => ('x' in at ? [at.x, y] : [x, at.y]);
  const [x1, y1] = foot(from);
  const [x2, y2] = foot(to);
  const half = Math.hypot(x2 - x1, y2 - y1) / 2;
  const shown = typeof value === 'string' ? value : String(Number(value.toFixed(3)));
  return (
    <g>
      <Line from={from} to={[x1, y1]} kind="thin" />
      <Line from={to} to={[x2, y2]} kind="thin" />
      <g transform={`translate(${(x1 + x2) / 2} ${(y1 + y2) / 2}) rotate(${'x' in at ? -90 : 0})`}>
        <Line from={[-half, 0]} to={[half, 0]} kind="thin" />
        <path d={`M${-half},0${ARROW}`} />
        <path d={`M${-half},0${ARROW}`} transform="scale(-1 1)" />
        <text y={-6}>
          <tspan fontStyle="italic">{symbol}</tspan> = {decimal(shown)}
        </text>
      </g>
    </g>
  );
}
