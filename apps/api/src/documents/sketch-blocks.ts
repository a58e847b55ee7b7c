import type { Revision } from '@gearcheck/contracts';
import type { Language } from '@gearcheck/messages';
import type { PrintedSketch } from '@gearcheck/sketches/printed';
import { attempt } from '@gearcheck/tolerance/core';
import type { Content } from 'pdfmake/interfaces';
import type { Paper } from './paper';

/** By the key of their feature. */
export type Sketches = Map<string, PrintedSketch | undefined>;

/** Points for a unit of a sketch, at which its lettering is as large as the paper's text. */
const SCALE = 0.66;
const PAGE_WIDTH = 523;

/** React is loaded by the first plan. A plan is printed without the sketch of a specification that is no longer taken. */
export async function sketchesOf(revision: Revision, language: Language): Promise<Sketches> {
  const { printedSketch, withChecks } = await import('@gearcheck/sketches/printed');
  return new Map(
    [{ ...revision, key: '' }, ...revision.features].map((feature) => [
      feature.key,
      attempt(() => printedSketch(withChecks(feature, feature.key, revision.characteristics), language))
        .value,
    ]),
  );
}

/** Its views stand side by side where they fit. */
export function sketchBlock(paper: Paper, { title, views, note }: PrintedSketch): Content {
  const pictures = views.map(({ svg, width }) => ({ svg, width: width * SCALE }));
  const fit = pictures.reduce((sum, { width }) => sum + width, 0) < PAGE_WIDTH;
  return {
    unbreakable: true,
    stack: [
      paper.heading(title),
      fit ? { columns: pictures, columnGap: 16 } : pictures,
      note ? paper.note(note) : [],
    ],
  };
}
