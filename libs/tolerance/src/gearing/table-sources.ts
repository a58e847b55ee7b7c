import type { Message, OwnRow, Rows, TableDefinition } from '../core';
import { type Line, once, readDataFile } from './data-file';

/** A band in numbers: 0 and Infinity are the open ends. */
export interface Span {
  over: number;
  upTo: number;
}

/** One cell of a table. */
export interface Place {
  choices: Record<string, string>;
  spans: Record<string, Span>;
}

/** Where the values of a table come from. */
export interface Source {
  /** The edges of its bands on an axis. */
  edges(axis: string): number[];
  at(place: Place): (Pick<OwnRow, 'source' | 'verified'> & { value: string }) | undefined;
}

/** An axis of a data file: the columns `<prefix>over` and `<prefix>up_to`. */
export interface FileAxis {
  prefix: string;
  /** Turns a printed edge into the table's. */
  edge?: (printed: number) => number;
}

export interface Layout {
  axes?: Record<string, FileAxis>;
  /** Picks the lines, where the bands alone do not. */
  where?: (line: Line, place: Place) => boolean;
  /** The line's value for a place. By default, its grade's column. */
  value?: (line: Line, place: Place) => string | undefined;
}

const ofGrade: Layout['value'] = (line, { choices }) => line[`grade${choices.grade}`];

/** For a file that has a line for each range of grades. */
export const inGradeRange: Layout['where'] = (line, { choices }) =>
  Number(choices.grade) >= Number(line.grade_from) && Number(choices.grade) <= Number(line.grade_to);

const spanOf = (line: Line, { prefix, edge = (printed) => printed }: FileAxis): Span => ({
  over: edge(Number(line[`${prefix}over`] ?? 0)),
  upTo: edge(Number(line[`${prefix}up_to`] ?? Infinity)),
});

const holds = (outer: Span, inner: Span | undefined): boolean =>
  inner !== undefined && inner.over >= outer.over && inner.upTo <= outer.upTo;

export function fromFile(text: string, source: Message | undefined, layout: Layout): Source {
  const { axes = {}, where = () => true, value: valueOf = ofGrade } = layout;
  const rows = once(() =>
    readDataFile(text).map((line) => ({
      line,
      spans: Object.entries(axes).map(([axis, columns]) => ({ axis, ...spanOf(line, columns) })),
    })),
  );
  return {
    edges: (axis) =>
      rows().flatMap(({ spans }) =>
        spans.flatMap((span) => (span.axis === axis ? [span.over, span.upTo] : [])),
      ),
    at(place) {
      const row = rows().find(
        ({ line, spans }) => spans.every((span) => holds(span, place.spans[span.axis])) && where(line, place),
      );
      const value = row && valueOf?.(row.line, place);
      return value === undefined ? undefined : { value, source };
    },
  };
}

/** The cells that two unrelated sources both have, and have alike. */
export const agreed = (first: Source, second: Source, source: Message): Source => ({
  edges: (axis) => [...first.edges(axis), ...second.edges(axis)],
  at(place) {
    const value = first.at(place)?.value;
    return value !== undefined && value === second.at(place)?.value
      ? { value, source, verified: true }
      : undefined;
  },
});

/** For a file on whose every cell two unrelated sources agree. */
export const verified = (source: Source): Source => ({
  edges: (axis) => source.edges(axis),
  at(place) {
    const cell = source.at(place);
    return cell && { ...cell, verified: true };
  },
});

/** Each cell from the first of the sources that has it. */
export const firstOf = (...sources: Source[]): Source => ({
  edges: (axis) => sources.flatMap((source) => source.edges(axis)),
  at: (place) => sources.reduce<ReturnType<Source['at']>>((cell, next) => cell ?? next.at(place), undefined),
});

/** Bands with no values, for a plant to fill. */
export const blanks = (edges: Record<string, number[]>): Source => ({
  edges: (axis) => edges[axis] ?? [],
  at: () => undefined,
});

/** Every way to take one option for each name. */
const combinations = <T>(options: [string, T[]][]): Record<string, T>[] =>
  options.reduce<Record<string, T>[]>(
    (taken, [name, values]) => taken.flatMap((head) => values.map((value) => ({ ...head, [name]: value }))),
    [{}],
  );

function spansBetween(edges: number[]): Span[] {
  const sorted = [...new Set(edges)].sort((first, second) => first - second);
  return sorted.slice(1).map((upTo, index) => ({ over: sorted[index] ?? 0, upTo }));
}

const edgeText = (edge: number): string | null => (edge === 0 || edge === Infinity ? null : String(edge));

const bandsOf = (spans: Place['spans']): OwnRow['bands'] =>
  Object.fromEntries(
    Object.entries(spans).map(([axis, { over, upTo }]) => [
      axis,
      { over: edgeText(over), upTo: edgeText(upTo) },
    ]),
  );

/** The whole grid that a source's bands span. A cell that it lacks is a blank. Each choice is made on first use. */
export function rowsOf(axes: Pick<TableDefinition, 'bands' | 'choices'>, source: Source): Rows<OwnRow> {
  const cells = once(() =>
    combinations(axes.bands.map((axis) => [axis, spansBetween(source.edges(axis))])).map((spans) => ({
      spans,
      bands: bandsOf(spans),
    })),
  );
  const rowsWith = (choices: Place['choices']): OwnRow[] =>
    cells().map(({ spans, bands }) => ({
      bands,
      choices,
      value: null,
      checked: false,
      ...source.at({ choices, spans }),
    }));
  const sections = once(() =>
    combinations(Object.entries(axes.choices)).map((choices) => ({
      choices,
      rows: once(() => rowsWith(choices)),
    })),
  );
  const names = Object.keys(axes.choices);
  const everyRow = once(() => sections().flatMap(({ rows }) => rows()));
  return (wanted) => {
    if (!wanted) return everyRow();
    const section = sections().find(({ choices }) => names.every((name) => choices[name] === wanted[name]));
    return section?.rows() ?? [];
  };
}
