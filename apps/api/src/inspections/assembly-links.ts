// Leads from an assembly's serial numbers to its members' pieces, and back.
import type { Assembly, LinkedPiece, NamedMember } from '@gearcheck/contracts';
import { matchKey, meantAmong, type Namesake } from '@gearcheck/standing';
import { assembledFrom, placesIn, type Toothings } from '@gearcheck/tolerance';
import type { Queryable } from '../platform/database/database.service';

/** Lots that number their own pieces all have a piece 1. */
const NAMESAKES = 30;

export interface Naming {
  member: string;
  serial: string;
  namedId: string | null;
}

type Row = Namesake & { part: string };

const PLACED = 'pieces p JOIN lots l ON l.id = p.lot_id JOIN revisions r ON r.id = l.revision_id';
const NAMESAKE = `p.id, p.serial, p.state, json_build_object('number', l.number, 'numberKey', l.number_key,
    'revisionId', l.revision_id, 'routeId', coalesce(l.route_id, l.id), 'supplier', l.supplier,
    'operation', l.operation, 'quantity', l.quantity) AS lot, r.part_id AS "partId",
  json_array_length(r.operations) > 0 AS "hasRoute", (SELECT number FROM parts WHERE id = r.part_id) AS part`;
const TOOTHINGS = "json_build_object('spec', r.spec, 'member', r.member, 'features', r.features)";

/** Of the naming `n`: nothing later has replaced it. */
export const IS_CURRENT = `NOT EXISTS (SELECT FROM member_namings later
  WHERE later.piece_id = n.piece_id AND later.member = n.member AND (later.at, later.id) > (n.at, n.id))`;

const linkTo = ({ id, serial, state, lot, part }: Row): LinkedPiece => ({
  id,
  serial,
  state,
  lot: lot.number,
  operation: lot.operation,
  part,
});

/** A piece that was found once is followed under whatever serial it has now. */
export async function lookUp(
  client: Queryable,
  whole: Toothings,
  { member, serial, namedId }: Naming,
): Promise<{ namesakes: Row[]; meant: Row[]; fitsElsewhere: boolean }> {
  const hasSerial = 'p.serial_key = coalesce((SELECT serial_key FROM pieces WHERE id = $2), $1)';
  const sought = [matchKey(serial), namedId];
  const { rows: revisions } = await client.query<{ id: string; part: Toothings }>(
    `SELECT id, ${TOOTHINGS} AS part FROM revisions r
     WHERE id IN (SELECT revision_id FROM pieces p JOIN lots l ON l.id = p.lot_id WHERE ${hasSerial})`,
    sought,
  );
  const fitting = revisions.filter(({ part }) => placesIn(whole, part).includes(member));
  const { rows: namesakes } = await client.query<Row>(
    `SELECT * FROM (
       SELECT ${NAMESAKE}, l.created_at FROM ${PLACED}
       WHERE ${hasSerial} AND (p.id = $2 OR r.id = ANY ($3::uuid[]) AND p.state <> 'void')
       ORDER BY p.id IS NOT DISTINCT FROM $2 DESC, l.created_at DESC LIMIT ${NAMESAKES}) found
     ORDER BY created_at DESC, id DESC`,
    [...sought, fitting.map(({ id }) => id)],
  );
  const fitsElsewhere = revisions.some(({ part }) => placesIn(whole, part).some((place) => place !== member));
  return { namesakes, meant: meantAmong(namesakes, namedId), fitsElsewhere };
}

async function assembliesWith(client: Queryable, pieceId: string): Promise<LinkedPiece[]> {
  const { rows } = await client.query<Row & Naming & { typed: string; whole: Toothings }>(
    `WITH sought AS (SELECT serial_key FROM pieces WHERE id = $1), n AS (
       SELECT n.* FROM member_namings n JOIN sought USING (serial_key) WHERE named_id IS NULL
       UNION ALL SELECT n.* FROM sought JOIN pieces named USING (serial_key) JOIN member_namings n ON named_id = named.id)
     SELECT ${NAMESAKE}, n.member, n.serial AS typed, n.named_id AS "namedId", ${TOOTHINGS} AS whole
     FROM ${PLACED} JOIN n ON n.piece_id = p.id WHERE p.state <> 'void' AND ${IS_CURRENT} ORDER BY n.at, n.id`,
    [pieceId],
  );
  const found = new Map<string, LinkedPiece>();
  // Many assemblies may name one serial, and what it means is looked up once.
  const answers = new Map<string, boolean>();
  for (const row of rows) {
    const question = JSON.stringify([row.whole, row.member, row.namedId]);
    if (!answers.has(question)) {
      const { meant } = await lookUp(client, row.whole, { ...row, serial: row.typed });
      answers.set(
        question,
        meant.some(({ id }) => id === pieceId),
      );
    }
    if (answers.get(question)) found.set(row.id, linkTo(row));
  }
  return [...found.values()];
}

/** The assembly's own rows at other steps of its route are not other assemblies. */
async function ownRows(client: Queryable, pieceId: string | undefined): Promise<string[]> {
  if (!pieceId) return [];
  const { rows } = await client.query<Namesake>(
    `SELECT ${NAMESAKE} FROM ${PLACED}
     WHERE (p.serial_key, r.part_id) = (SELECT p.serial_key, r.part_id FROM ${PLACED} WHERE p.id = $1)`,
    [pieceId],
  );
  return meantAmong(rows, pieceId).map(({ id }) => id);
}

export async function describeMember(
  client: Queryable,
  whole: Toothings,
  naming: Naming,
  assemblyId?: string,
): Promise<NamedMember> {
  const { member, serial } = naming;
  const unlinked = { member, serial, piece: null, candidates: [], alsoIn: [] };
  if (!serial) return { ...unlinked, doubts: [] };
  const { namesakes, meant, fitsElsewhere } = await lookUp(client, whole, naming);
  const candidates = namesakes.filter(({ state }) => state !== 'void').map(linkTo);
  const [piece] = meant;
  if (!piece) {
    if (candidates.length > 0) return { ...unlinked, candidates, doubts: ['ambiguous'] };
    return { ...unlinked, doubts: [fitsElsewhere ? 'swapped' : 'unknown'] };
  }
  const own = await ownRows(client, assemblyId);
  const alsoIn = (await assembliesWith(client, piece.id)).filter(({ id }) => !own.includes(id));
  const doubts: NamedMember['doubts'] = [];
  if (matchKey(piece.serial) !== matchKey(serial)) doubts.push('renumbered');
  if (piece.state !== 'good' && piece.state !== 'concession') doubts.push('unfit');
  if (alsoIn.length > 0) doubts.push('taken');
  return { member, serial, piece: linkTo(piece), candidates, alsoIn, doubts };
}

export async function namingsOf(
  client: Queryable,
  pieceId: string,
): Promise<(Assembly['namings'][number] & Naming)[]> {
  const { rows } = await client.query<Omit<Assembly['namings'][number], 'at'> & Naming & { at: Date }>(
    `SELECT n.id, member, serial, named_id AS "namedId", reason, at,
       json_build_object('id', u.id, 'name', u.name) AS author
     FROM member_namings n JOIN users u ON u.id = author_id WHERE piece_id = $1 ORDER BY at, n.id`,
    [pieceId],
  );
  return rows.map((row) => ({ ...row, at: row.at.toISOString() }));
}

export async function readAssembly(client: Queryable, whole: Toothings, pieceId: string): Promise<Assembly> {
  const namings = await namingsOf(client, pieceId);
  const members: NamedMember[] = [];
  for (const member of assembledFrom(whole)) {
    const naming = namings.findLast((item) => item.member === member) ?? {
      member,
      serial: '',
      namedId: null,
    };
    members.push(await describeMember(client, whole, naming, pieceId));
  }
  return {
    members,
    namings: namings.map(({ namedId, ...naming }) => naming),
    partOf: await assembliesWith(client, pieceId),
  };
}
