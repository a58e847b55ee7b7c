import { seriesScreenMessages } from '@gearcheck/messages/screens/series';
import { type PointerEvent, type ReactNode, useRef } from 'react';
import { useWords } from '../../../shared/language';

const WIDTH = 500;
const HEIGHT = 170;
const FRAME = 26;

/** Shares of the flank, from 0 to 1. */
export interface Patch {
  left: number;
  top: number;
  length: number;
  height: number;
}

const share = (value: number): number => Math.min(1, Math.max(0, value));

/** A flank, on which the patch is dragged out from one corner to the other. */
export function FlankPicture({
  tapered,
  patch,
  onDraw,
}: {
  /** A bevel gear's tooth, whose ends are its toe and its heel. */
  tapered: boolean;
  patch?: Patch;
  onDraw: (patch: Patch) => void;
}): ReactNode {
  const t = useWords(seriesScreenMessages);
  const flank = useRef<SVGRectElement>(null);
  const start = useRef<[number, number] | null>(null);
  const placeOf = ({ clientX, clientY }: PointerEvent): [number, number] => {
    const { left = 0, top = 0, width = 1, height = 1 } = flank.current?.getBoundingClientRect() ?? {};
    return [share((clientX - left) / width), share((clientY - top) / height)];
  };
  return (
    <svg
      role="img"
      aria-label={t('flank')}
      viewBox={`${-FRAME} ${-FRAME} ${WIDTH + 2 * FRAME} ${HEIGHT + 2 * FRAME}`}
      style={{
        touchAction: 'none',
        userSelect: 'none',
        cursor: 'crosshair',
        fill: 'currentcolor',
        fontSize: 14,
        textAnchor: 'middle',
      }}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        start.current = placeOf(event);
      }}
      onPointerMove={(event) => {
        if (!start.current) return;
        const [x1, y1] = start.current;
        const [x2, y2] = placeOf(event);
        onDraw({
          left: Math.min(x1, x2),
          top: Math.min(y1, y2),
          length: Math.abs(x2 - x1),
          height: Math.abs(y2 - y1),
        });
      }}
      onLostPointerCapture={() => (start.current = null)}
    >
      <rect ref={flank} width={WIDTH} height={HEIGHT} fill="var(--mantine-color-default-hover)" data-flank />
      <path d={`M0,0H${WIDTH}V${HEIGHT}H0Z`} fill="none" stroke="var(--mantine-color-dimmed)" />
      {patch && (
        <rect
          x={patch.left * WIDTH}
          y={patch.top * HEIGHT}
          width={patch.length * WIDTH}
          height={patch.height * HEIGHT}
          rx="18%"
          ry="40%"
          fill="var(--mantine-color-blue-7)"
          opacity={0.8}
        />
      )}
      <text x={WIDTH / 2} y={-8}>
        {t('tip')}
      </text>
      <text x={WIDTH / 2} y={HEIGHT + 18}>
        {t('root')}
      </text>
      <text transform={`translate(-9 ${HEIGHT / 2}) rotate(-90)`}>{t(tapered ? 'toe' : 'enteringSide')}</text>
      <text transform={`translate(${WIDTH + 19} ${HEIGHT / 2}) rotate(-90)`}>
        {t(tapered ? 'heel' : 'leavingSide')}
      </text>
    </svg>
  );
}
