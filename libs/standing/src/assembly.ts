// Which piece a serial number means, when it is given for a member of an assembly. No verdict depends on it.
import { samePiece, type Sighting } from './route';

export interface Namesake extends Sighting {
  id: string;
  partId: string;
  /** Its revision lists operations. */
  hasRoute: boolean;
}

const sameAs = <Row extends Namesake>(row: Row, all: Row[]): Row[] =>
  samePiece(
    row.lot,
    all.filter(({ partId }) => partId === row.partId),
  );

/** A piece has a row at each step of its route, and each of those rows must lead to all the others. */
function isOnePiece(rows: Namesake[], all: Namesake[]): boolean {
  if (rows.length === 1) return true;
  const steps = new Set(rows.map(({ lot }) => lot.operation));
  if (steps.size < rows.length || !rows.every(({ hasRoute }) => hasRoute)) return false;
  return rows.map((row) => sameAs(row, all)).every((same) => rows.every((row) => same.includes(row)));
}

/** The rows of the piece that is meant, in the order given. None while that is in doubt. */
export function meantAmong<Row extends Namesake>(namesakes: Row[], chosenId: string | null): Row[] {
  const live = namesakes.filter(({ state }) => state !== 'void');
  const chosen = namesakes.find(({ id }) => id === chosenId);
  if (!chosen) return isOnePiece(live, live) ? live : [];
  const same = sameAs(chosen, live);
  return same.includes(chosen) && isOnePiece(same, live) ? same : [chosen];
}
