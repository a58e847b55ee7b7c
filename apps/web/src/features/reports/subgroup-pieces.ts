/** The pieces of the subgroup whose last one is at `last`. One that follows lots passes over other lots' pieces. */
export function piecesEndingAt<Piece extends { lotId: string }>(
  series: Piece[],
  last: number,
  size: number,
  subgroups: 'consecutive' | 'lot',
): Piece[] {
  const pieces: Piece[] = [];
  for (let index = last; index >= 0 && pieces.length < size; index -= 1) {
    const piece = series[index];
    if (piece && (subgroups !== 'lot' || piece.lotId === series[last]?.lotId)) pieces.unshift(piece);
  }
  return pieces;
}
