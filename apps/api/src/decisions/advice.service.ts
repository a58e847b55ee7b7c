import type { Inspection, PieceAdvice } from '@gearcheck/contracts';
import { describe, type Language } from '@gearcheck/messages';
import {
  adviseOn,
  featureKey,
  matingKey,
  type MeasuredPiece,
  type Message,
  message,
  ownKey,
  type SpecificationObject,
} from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { InspectionsService } from '../inspections/inspections.service';
import { ReleasedRevisions } from '../parts/released-revisions.service';
import { PiecesService } from '../pieces/pieces.service';
import { Database } from '../platform/database/database.service';

const CANDIDATES = 200;

/** It has a name on a part with several. */
type MeasuredFeature = MeasuredPiece & { name?: string };

@Injectable()
export class AdviceService {
  constructor(
    private readonly database: Database,
    private readonly pieces: PiecesService,
    private readonly inspections: InspectionsService,
    private readonly revisions: ReleasedRevisions,
  ) {}

  /** Each feature is advised on by itself, and its mates may be any feature of another piece. */
  async advise(pieceId: string, language: Language): Promise<PieceAdvice> {
    const { latestInspectionId } = await this.pieces.read(pieceId);
    const notes: string[] = [];
    const tried = new Set<string>();
    let matesKnown = false;
    const mates = new Map<string, PieceAdvice['mates'][number]>();
    for (const subject of await this.measured(await this.inspections.read(latestInspectionId))) {
      const { name: feature } = subject;
      const word = (title: Message): string =>
        describe(feature ? message('feature.title', { feature, title }) : title, language);
      const items = await this.pieces.readMany(await this.candidateIds(subject));
      const candidates: MeasuredPiece[] = [];
      for (const record of await this.inspections.readMany(items.map((piece) => piece.latestInspectionId)))
        candidates.push(...(await this.measured(record)));
      const advice = adviseOn(subject, candidates);
      notes.push(...advice.notes.map(word));
      matesKnown ||= advice.tried !== undefined;
      for (const id of advice.tried ?? []) tried.add(id);
      for (const piece of items) {
        const fits = advice.mates.filter(({ id }) => id === piece.id).map(({ note }) => word(note));
        if (fits.length === 0) continue;
        const note = [mates.get(piece.id)?.note, ...fits].filter(Boolean).join(' ');
        mates.set(piece.id, { piece, note });
      }
    }
    return { notes, matesKnown, considered: tried.size, mates: [...mates.values()] };
  }

  /** The latest measured pieces of mating parts, leaving out those that are gone or about to be recut. */
  private async candidateIds({ id, spec, member }: MeasuredPiece): Promise<string[]> {
    const key = matingKey(spec);
    if (key === null) return [];
    const further = await this.database.pool.query<{ spec: SpecificationObject; ids: string[] }>(
      `SELECT f->'spec' AS spec, array_agg(r.id::text) AS ids FROM revisions r, jsonb_array_elements(r.features::jsonb) f
       WHERE r.released_at IS NOT NULL AND f->'spec'->>'family' = $1 AND f->>'member' <> $2 GROUP BY 1`,
      [spec.family, member],
    );
    const revisionIds = further.rows.flatMap((row) => (matingKey(row.spec) === key ? row.ids : []));
    const { rows } = await this.database.pool.query<{ id: string }>(
      `SELECT id FROM pieces WHERE state NOT IN ('scrap', 'return', 'rework', 'void') AND id <> $4 AND lot_id IN (
         SELECT l.id FROM lots l JOIN revisions r ON r.id = l.revision_id
         WHERE (r.mating_key = $1 AND r.member <> $2) OR r.id = ANY($5))
       ORDER BY latest_at DESC, id DESC LIMIT $3`,
      [key, member, CANDIDATES, id, revisionIds],
    );
    return rows.map((row) => row.id);
  }

  /** Of several features, those that the record's operation checks. */
  private async measured({ pieceId: id, revisionId, results }: Inspection): Promise<MeasuredFeature[]> {
    const { spec, member, features, characteristics } = await this.revisions.get(revisionId);
    if (features.length === 0) return [{ id, spec, member, readings: results }];
    const name = characteristics.find(({ feature }) => feature?.key === '')?.feature?.name;
    return [{ key: '', name, spec, member }, ...features]
      .map((feature) => ({
        id,
        name: feature.name,
        spec: feature.spec,
        member: feature.member,
        readings: results
          .filter(({ key }) => featureKey(key) === feature.key)
          .map((result) => ({ ...result, key: ownKey(result.key) })),
      }))
      .filter(({ readings }) => readings.length > 0);
  }
}
