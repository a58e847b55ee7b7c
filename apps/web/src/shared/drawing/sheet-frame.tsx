import { useElementSize } from '@mantine/hooks';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import classes from './drawing.module.css';
import {
  placementOf,
  pointAt,
  readingZoom,
  shifted,
  type Size,
  type View,
  WHOLE_SHEET,
  zoomed,
  zoomedAt,
} from './viewport';

type Point = Pick<View, 'x' | 'y'>;

export interface Mark extends Point {
  key: string;
  number: number;
  title: string;
}

/** With no zoom, as close as it takes to read the figures. */
export type Look = Point & { zoom?: number };

interface Props {
  picture: string;
  label: string;
  marks: Mark[];
  focusKey?: string;
  look: Look;
  /** Is given the view that is shown now. */
  toolbar: (view: View) => ReactNode;
  passive?: boolean;
  onLook: (view: View) => void;
  onSelect?: (key: string) => void;
  onPlace?: (point: Point) => void;
  onMove?: (key: string, point: Point) => void;
}

export const ZOOM_STEP = 1.5;
/** A press that travels less, in pixels, is a click. */
const SLOP = 4;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** One sheet with its balloons, under the pointer and the keys. */
export function SheetFrame(props: Props): ReactNode {
  const { picture, label, marks, focusKey, look, toolbar, passive, onLook, onSelect, onPlace, onMove } =
    props;
  const { ref: measure, ...measured } = useElementSize<HTMLDivElement>();
  const frame = { width: measured.width || 1, height: measured.height || 1 };
  const element = useRef<HTMLDivElement>(null);
  const [sheet, setSheet] = useState<Size>();
  const [dragged, setDragged] = useState<Point & { key: string }>();
  const press = useRef<{ left: number; top: number; from: View; key?: string; moved: boolean }>(undefined);
  const view = { ...look, zoom: look.zoom ?? readingZoom(frame, sheet ?? frame) };
  const placed = placementOf(view, frame, sheet ?? frame);
  const centred = { ...pointAt(placed, frame.width / 2, frame.height / 2), zoom: view.zoom };
  const pixelsOf = ({ x, y }: Point): { left: number; top: number } => ({
    left: placed.left + x * placed.width,
    top: placed.top + y * placed.height,
  });
  const inFrame = ({ clientX, clientY }: { clientX: number; clientY: number }): [number, number] => {
    const { left = 0, top = 0 } = element.current?.getBoundingClientRect() ?? {};
    return [clientX - left, clientY - top];
  };

  // React listens to the wheel passively, and the page would scroll too.
  useEffect(() => {
    const target = element.current;
    const wheel = (event: WheelEvent): void => {
      event.preventDefault();
      onLook(zoomedAt(view, event.deltaY < 0 ? 1.2 : 1 / 1.2, placed, frame, ...inFrame(event)));
    };
    target?.addEventListener('wheel', wheel, { passive: false });
    return () => target?.removeEventListener('wheel', wheel);
  });

  const down = (event: PointerEvent<HTMLElement>): void => {
    if (event.button !== 0 || !event.isPrimary) return;
    const [left, top] = inFrame(event);
    press.current = {
      left,
      top,
      from: centred,
      key: (event.target as HTMLElement).dataset.key,
      moved: false,
    };
    event.currentTarget.setPointerCapture(event.pointerId);
  };
  const move = (event: PointerEvent): void => {
    const start = press.current;
    if (!start || !event.isPrimary) return;
    const [left, top] = inFrame(event);
    start.moved ||= Math.hypot(left - start.left, top - start.top) > SLOP;
    if (!start.moved) return;
    if (start.key !== undefined && onMove) setDragged({ key: start.key, ...pointAt(placed, left, top) });
    else onLook(shifted(start.from, placed, start.left - left, start.top - top));
  };
  const release = (): void => {
    press.current = undefined;
    setDragged(undefined);
  };
  const up = (event: PointerEvent): void => {
    const start = press.current;
    if (!start || !event.isPrimary) return;
    release();
    const point = pointAt(placed, ...inFrame(event));
    if (start.key === undefined) {
      if (!start.moved && sheet) onPlace?.(point);
    } else if (start.moved) onMove?.(start.key, point);
    else onSelect?.(start.key);
  };
  const keyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const mark = marks.find(({ key }) => key === (event.target as HTMLElement).dataset.key);
    const arrow = ARROWS[event.key];
    if (arrow) {
      const step = event.shiftKey ? 4 : 24;
      // The cross that places a balloon goes right to the sheet's edge, where a plain view has stopped before.
      const looking = onPlace ? view : centred;
      const from = mark && onMove ? { ...view, x: mark.x, y: mark.y } : looking;
      const to = shifted(from, placed, arrow[0] * step, arrow[1] * step);
      if (mark) onMove?.(mark.key, { x: to.x, y: to.y });
      onLook(to);
    } else if (event.key === 'Enter' || event.key === ' ') {
      if (mark) onSelect?.(mark.key);
      else onPlace?.({ x: view.x, y: view.y });
    } else if (event.key === '+' || event.key === '=') onLook(zoomed(view, ZOOM_STEP));
    else if (event.key === '-') onLook(zoomed(view, 1 / ZOOM_STEP));
    else if (event.key === '0') onLook(WHOLE_SHEET);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <>
      {toolbar(view)}
      <div
        ref={element}
        className={classes.frame}
        role="group"
        aria-label={label}
        tabIndex={passive ? -1 : 0}
        data-placing={onPlace ? '' : undefined}
        onPointerDown={down}
        onPointerMove={move}
        onPointerUp={up}
        onPointerCancel={release}
        onKeyDown={keyDown}
      >
        <div ref={measure} style={{ position: 'absolute', inset: 0 }} />
        <img
          src={picture}
          alt=""
          style={{ ...placed, visibility: sheet ? 'visible' : 'hidden' }}
          onLoad={({ currentTarget: { naturalWidth, naturalHeight } }) =>
            setSheet({ width: naturalWidth, height: naturalHeight })
          }
        />
        {sheet &&
          marks.map((mark) => (
            <button
              key={mark.key}
              type="button"
              className={classes.balloon}
              style={pixelsOf(dragged?.key === mark.key ? dragged : mark)}
              data-key={mark.key}
              title={mark.title}
              aria-label={mark.title}
              aria-current={mark.key === focusKey}
              tabIndex={!passive && mark.key === focusKey ? 0 : -1}
            >
              {mark.number}
            </button>
          ))}
        <span className={classes.cross} style={pixelsOf(view)} />
      </div>
    </>
  );
}
