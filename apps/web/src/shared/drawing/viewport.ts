export interface Size {
  width: number;
  height: number;
}

/** The point of the sheet that is looked at, in fractions of it. At zoom 1 the whole sheet fits. */
export interface View {
  x: number;
  y: number;
  zoom: number;
}

/** Where the sheet lies in its frame, in pixels. */
export interface Placement extends Size {
  left: number;
  top: number;
}

export const WHOLE_SHEET: View = { x: 0.5, y: 0.5, zoom: 1 };
const MAX_ZOOM = 16;
/** At this width in pixels the figures of an A3 sheet are read at arm's length. */
const READABLE_WIDTH = 1500;

const within = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));
const fraction = (value: number): number => Math.round(within(value, 0, 1) * 1e4) / 1e4;
const fittingScale = (frame: Size, sheet: Size): number =>
  Math.min(frame.width / sheet.width, frame.height / sheet.height);

/** The point looked at is in the middle, unless that would pull the sheet's edge into the frame. */
export function placementOf({ x, y, zoom }: View, frame: Size, sheet: Size): Placement {
  const scale = fittingScale(frame, sheet) * zoom;
  const width = sheet.width * scale;
  const height = sheet.height * scale;
  const offset = (at: number, length: number, room: number): number =>
    length <= room ? (room - length) / 2 : within(room / 2 - at * length, room - length, 0);
  return { width, height, left: offset(x, width, frame.width), top: offset(y, height, frame.height) };
}

/** The point of the sheet under a pixel of the frame, or the nearest one. */
export const pointAt = (placed: Placement, left: number, top: number): { x: number; y: number } => ({
  x: fraction((left - placed.left) / placed.width),
  y: fraction((top - placed.top) / placed.height),
});

export const shifted = (view: View, placed: Size, right: number, down: number): View => ({
  ...view,
  x: fraction(view.x + right / placed.width),
  y: fraction(view.y + down / placed.height),
});

export const zoomed = (view: View, factor: number): View => ({
  ...view,
  zoom: within(view.zoom * factor, 1, MAX_ZOOM),
});

/** Zooms so that what is under the given pixel stays there. */
export function zoomedAt(
  view: View,
  factor: number,
  placed: Placement,
  frame: Size,
  left: number,
  top: number,
): View {
  const { zoom } = zoomed(view, factor);
  const grown = { width: (placed.width * zoom) / view.zoom, height: (placed.height * zoom) / view.zoom };
  return shifted(
    { ...pointAt(placed, left, top), zoom },
    grown,
    frame.width / 2 - left,
    frame.height / 2 - top,
  );
}

export const readingZoom = (frame: Size, sheet: Size): number =>
  within(READABLE_WIDTH / (Math.max(sheet.width, sheet.height) * fittingScale(frame, sheet)), 1.5, MAX_ZOOM);
