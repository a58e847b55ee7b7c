import type { Language } from '@gearcheck/messages';
import { renderToStaticMarkup } from 'react-dom/server';
import { inPaperInks } from './pens';
import type { Sketch, Subject } from './sketch';
import { sketchOf } from './sketch-of';

export { withChecks } from './sketch-of';

export interface PrintedSketch extends Omit<Sketch, 'views'> {
  /** Each with the width of its view box. */
  views: { svg: string; width: number }[];
}

export function printedSketch(subject: Subject, language: Language): PrintedSketch | undefined {
  const sketch = sketchOf(subject, language);
  if (!sketch) return undefined;
  const views = sketch.views.map((view) => {
    const svg = inPaperInks(renderToStaticMarkup(view));
    return { svg, width: Number(/viewBox="0 0 (\d+)/.exec(svg)?.[1]) };
  });
  return { ...sketch, views };
}
