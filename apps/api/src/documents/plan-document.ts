import type { Revision } from '@gearcheck/contracts';
import { characteristicName, describe, formatFigure, parameterValue } from '@gearcheck/messages';
import { balloonNumbers, type Characteristic, type Parameter } from '@gearcheck/tolerance';
import type { Content } from 'pdfmake/interfaces';
import { basisCell, limitsCell, nameCell } from './characteristic-cells';
import { drawingPages, type Sheets } from './drawing-pages';
import { rowsByFeature } from './feature-rows';
import type { Printable } from './page-frame';
import type { Paper } from './paper';
import { sketchBlock, type Sketches } from './sketch-blocks';
import { INK } from './text';

function howOften(paper: Paper, item: Characteristic, all: Characteristic[]): string {
  const alternatives = all.filter(
    (other) => other !== item && item.group !== undefined && other.group === item.group,
  );
  return [
    paper.t('positions', { count: item.positions }),
    ...(item.required ? [] : [paper.t('optional')]),
    ...alternatives.map((other) => paper.t('or', { name: characteristicName(other, paper.language) })),
  ].join('; ');
}

const numbered = (number: number | undefined, name: Content): Content =>
  number ? { columns: [{ text: `${number}.`, bold: true, width: 18 }, { stack: [name] }] } : name;

function parameterTable(paper: Paper, title: string, parameters: Parameter[]): Content[] {
  const { t, language } = paper;
  const rows = parameters.map((row) => [
    describe(row.label, language),
    row.symbol ?? '',
    parameterValue(row, language),
  ]);
  return paper.register(
    title,
    [
      [t('parameter'), '*'],
      [t('symbol'), 70],
      [t('value'), 180],
    ],
    rows,
  );
}

type Teeth = Pick<Revision, 'plan' | 'member' | 'designation'> & { key: string; name?: string };

/** On a part with several features, each has a name. */
function featuresOf(revision: Revision): Teeth[] {
  const { plan, member, designation, features, characteristics } = revision;
  const name = characteristics.find(({ feature }) => feature?.key === '')?.feature?.name;
  return [{ key: '', plan, member, designation, name }, ...features];
}

const ofFeature = (paper: Paper, { name }: Teeth, title: string): string =>
  name ? paper.term('feature.title', { feature: name, title }) : title;

function checkTable(paper: Paper, checks: Characteristic[], numbers?: Map<string, number>): Content {
  const { t } = paper;
  return paper.table(
    [
      [t('characteristic'), '*'],
      [t('nominal'), 44],
      [t('limits'), 80],
      // It names an alternative check, so a word such as «Симметричность» must fit.
      [t('howOften'), 78],
      [t('gauge'), 60],
      [t('basis'), 100],
    ],
    rowsByFeature(paper, checks, (item) => [
      [
        numbered(numbers?.get(item.key), nameCell(paper, item)),
        item.nominal === null ? '' : formatFigure(item.nominal, item.unit, paper.language),
        limitsCell(paper, item),
        howOften(paper, item, checks),
        '',
        basisCell(paper, item),
      ],
    ]),
  );
}

/** The sheet for the bench. */
export function planDocument(
  paper: Paper,
  revision: Revision,
  sheets: Sheets,
  sketches: Sketches,
): Printable {
  const { t } = paper;
  const numbers = sheets.length > 0 ? balloonNumbers(revision.characteristics) : undefined;
  const { part, characteristics, releasedAt, releasedBy, status } = revision;
  const features = featuresOf(revision);
  const named = { part: part.number, revision: revision.label };
  return paper.document(t('plan', named), [
    status === 'released'
      ? []
      : { text: t(`planIs.${status}`), bold: true, color: INK.fail, margin: [0, 0, 0, 6] },
    ...revision.findings.map(({ text }) => ({ text, bold: true, color: INK.fail })),
    paper.facts([
      [t('part'), `${part.number} ${part.name}`],
      ...features.map(({ name, member, designation }): [string, string] => [
        name && name !== designation ? name : t('designation'),
        [paper.term(`member.${member}`), designation].filter(Boolean).join(', '),
      ]),
      [t('released'), releasedAt && `${paper.dateTime(releasedAt)}, ${releasedBy?.name}`],
    ]),
    // A plan is signed at its head, as a drawing is in its title block.
    paper.signedOff([], [[paper.term('role.engineer'), releasedBy?.name], paper.head()]),
    paper.heading(t('characteristics')),
    checkTable(paper, characteristics, numbers),
    paper.note(`${t('limitsInclusive')} ${t('gaugeByHand')}`),
    ...features.flatMap((teeth) =>
      teeth.plan.warnings.map((warning) =>
        paper.note(ofFeature(paper, teeth, describe(warning, paper.language))),
      ),
    ),
    ...features.flatMap((teeth) => {
      const sketch = sketches.get(teeth.key);
      if (!sketch) return [];
      const note = revision.operations.length > 0 ? `${t('sketchIsFinished')} ${sketch.note}` : sketch.note;
      return [sketchBlock(paper, { ...sketch, title: ofFeature(paper, teeth, sketch.title), note })];
    }),
    ...revision.operations.flatMap(({ key, name, characteristics: checks }) => [
      paper.heading(t('operationChecks', { operation: name === key ? key : `${key} — ${name}` })),
      checkTable(paper, checks, numbers),
    ]),
    ...features.flatMap((teeth) => [
      ...parameterTable(
        paper,
        ofFeature(paper, teeth, t('parameters')),
        teeth.plan.members[teeth.member]?.parameters ?? [],
      ),
      ...parameterTable(paper, ofFeature(paper, teeth, t('assumed')), teeth.plan.assumptions ?? []),
    ]),
    ...drawingPages(paper, revision, sheets),
  ]);
}
