/** The first and the last item in view, as indices. */
export interface View {
  first: number;
  last: number;
}

const FEWEST_SHOWN = 5;

/** A view of `size` items that starts as near `first` as `count` items allow. */
function placed(first: number, size: number, count: number): View {
  const shown = Math.min(size, count);
  const start = Math.max(0, Math.min(first, count - shown));
  return { first: start, last: start + shown - 1 };
}

const sizeOf = ({ first, last }: View): number => last - first + 1;

export const latest = (size: number, count: number): View => placed(count, size, count);

/** Shows `factor` times as many. A view of the latest items keeps them; any other keeps its middle. */
export function zoomed(view: View, factor: number, count: number): View {
  const size = Math.max(FEWEST_SHOWN, Math.round(sizeOf(view) * factor));
  if (view.last === count - 1) return latest(size, count);
  return placed(view.first + Math.round((sizeOf(view) - size) / 2), size, count);
}

/** Moves no further than it takes to show `index`. */
export function revealing(view: View, index: number, count: number): View {
  const shift = Math.min(0, index - view.first) + Math.max(0, index - view.last);
  return placed(view.first + shift, sizeOf(view), count);
}

/** The points that end within a view of pieces, or failing that the nearest one. `ends` holds each point's last piece, ascending. */
export function pointsIn(pieces: View, ends: number[]): View {
  const before = (piece: number): number => ends.filter((end) => end < piece).length;
  const first = Math.min(before(pieces.first), ends.length - 1);
  return { first, last: Math.max(first, before(pieces.last + 1) - 1) };
}

/** The inverse of `pointsIn`. The last point takes along the pieces that fill no subgroup yet. */
export function piecesIn({ first, last }: View, ends: number[], count: number): View {
  return {
    first: (ends[first - 1] ?? -1) + 1,
    last: last === ends.length - 1 ? count - 1 : (ends[last] ?? 0),
  };
}

/** The points to name on an axis with room for about `most` labels: the middle of each lot, and more along a long one. */
export function labelledPoints(view: View, lots: unknown[], most: number): number[] {
  const gap = sizeOf(view) / most;
  const labelled: number[] = [];
  // From the latest back, so that the latest lot always has its label.
  let end = view.last;
  while (end >= view.first) {
    let start = end;
    while (start > view.first && lots[start - 1] === lots[end]) start -= 1;
    const length = end - start + 1;
    const labels = Math.min(length, Math.max(1, Math.floor(length / gap)));
    for (let turn = labels - 1; turn >= 0; turn -= 1) {
      const index = start + Math.floor(((turn + 0.5) * length) / labels);
      if ((labelled[0] ?? Infinity) - index >= 0.7 * gap) labelled.unshift(index);
    }
    end = start - 1;
  }
  return labelled;
}
