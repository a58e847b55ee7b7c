import type { CrossedStudy, GaugeStudy, Type1Study } from '@gearcheck/contracts';
import { describeRange, formatQuantity, type Translate, translator, unitName } from '@gearcheck/messages';
import { studyPaperMessages } from '@gearcheck/messages/screens/study-paper';
import type { Content, TableCell } from 'pdfmake/interfaces';
import type { Printable } from './page-frame';
import type { Paper } from './paper';
import { colourOf, type Series, studyChart } from './study-charts';
import { INK } from './text';

type Words = Translate<typeof studyPaperMessages>;

const SHARES = ['contribution', 'studyVariation', 'toleranceShare'] as const;
const CHARTED = ['grr', 'repeatability', 'reproducibility', 'parts'];

const figure = (paper: Paper, value: string | number | null): TableCell => ({
  text: value === null ? '' : paper.decimal(String(value)),
  alignment: 'right',
});

const listed = (paper: Paper, values: string[]): string => values.map(paper.decimal).join(';  ');

function methodTable(paper: Paper, t: Words, study: CrossedStudy, name: 'anova' | 'range'): Content[] {
  const method = study[name];
  if (!method) return [];
  return paper.register(
    t(`method.${name}`, { ndc: method.ndc }),
    [
      [t('source'), '*'],
      [`${t('sigma')}, ${unitName(study.unit, paper.language)}`, 96],
      ...SHARES.map((share): [string, number] => [t(share), 80]),
    ],
    method.components.map((row) => [
      { text: t(`source.${row.source}`), bold: row.source === 'grr' },
      ...[row.sigma, ...SHARES.map((share) => row[share])].map((value) => figure(paper, value)),
    ]),
  );
}

function crossedCharts(paper: Paper, t: Words, study: CrossedStudy): Content[] {
  const parts = study.parts.map(({ name }) => name);
  const operators = study.operators.map(({ name }) => name);
  const components = study.anova.components.filter(({ source }) => CHARTED.includes(source));
  const lines = (field: 'mean' | 'range', along: (part: number, operator: number) => number): Series[] =>
    operators.map((name, operator) => ({
      colour: colourOf(operator),
      as: 'line',
      points: study.cells
        .filter((cell) => cell.operator === name)
        .map((cell, part) => [along(part + 0.5, operator), Number(cell[field])]),
    }));
  const readings: Series = {
    colour: INK.rule,
    as: 'dots',
    points: study.cells.flatMap(({ part, values }) =>
      values.map((value): [number, number] => [parts.indexOf(part) + 0.5, Number(value)]),
    ),
  };
  return [
    studyChart(paper, {
      title: t('componentsChart'),
      labels: components.map(({ source }) => t(`source.${source}`)),
      legend: SHARES.map((share) => t(share)),
      series: SHARES.map((share, index) => ({
        colour: colourOf(index),
        as: 'bars',
        points: components.map((row, place) => [place + 0.32 + 0.18 * index, Number(row[share])]),
      })),
    }),
    ...(['range', 'mean'] as const).map((field) =>
      studyChart(paper, {
        title: t(`${field}Chart`),
        labels: operators,
        limits: study[`${field}Chart`],
        series: lines(field, (part, operator) => operator + part / parts.length),
      }),
    ),
    studyChart(paper, {
      title: t('partChart'),
      labels: parts,
      legend: operators,
      series: [readings, ...lines('mean', (part) => part)],
    }),
  ];
}

function crossedBody(paper: Paper, t: Words, study: CrossedStudy): Content[] {
  return [
    ...methodTable(paper, t, study, 'anova'),
    ...methodTable(paper, t, study, 'range'),
    ...paper.register(
      t('anovaTable'),
      [
        [t('source'), '*'],
        [t('freedom'), 76],
        [t('sumOfSquares'), 84],
        [t('meanSquare'), 84],
        ['F', 56],
        ['p', 32],
      ],
      study.anova.table.map(({ source, freedom, sumOfSquares, meanSquare, f, p }) => [
        t(`source.${source}`),
        ...[freedom, sumOfSquares, meanSquare, f, p].map((value) => figure(paper, value)),
      ]),
    ),
    study.anova.pooled ? paper.note(t('pooled')) : [],
    ...crossedCharts(paper, t, study),
    ...paper.register(
      t('readings'),
      [
        [t('operator'), 110],
        [t('part'), 70],
        [t('readings'), '*'],
        [t('mean'), 64],
        [t('range'), 56],
      ],
      study.cells.map(({ operator, part, values, mean, range }) => [
        operator,
        part,
        listed(paper, values),
        figure(paper, mean),
        figure(paper, range),
      ]),
    ),
  ];
}

function type1Body(paper: Paper, t: Words, study: Type1Study): Content[] {
  const quantity = (value: string): string => formatQuantity(value, study.unit, paper.language);
  const percent = study.tolerancePercent ?? 0;
  return [
    paper.facts([
      [t('reference'), quantity(study.reference)],
      [t('mean'), quantity(study.mean)],
      [t('sigma'), quantity(study.spread)],
      [t('bias'), quantity(study.bias)],
      ['Cg', paper.decimal(study.cg)],
      ['Cgk', paper.decimal(study.cgk)],
      [t('readings'), String(study.values.length)],
      [t('biasInterval'), describeRange(study.biasInterval, study.unit, paper.language)],
      [t('biasTest'), `t = ${paper.decimal(study.t)}; p = ${paper.decimal(study.p)}`],
    ]),
    paper.note(t('formula', { percent, sigmas: study.sigmas ?? 0 })),
    studyChart(paper, {
      title: t('runChart', { percent: percent / 2 }),
      labels: study.values.map((_, index) => String(index + 1)),
      limits: study.runChart,
      series: [
        {
          colour: colourOf(0),
          as: 'line',
          points: study.values.map((value, index) => [index + 0.5, Number(value)]),
        },
      ],
    }),
    paper.heading(t('readings')),
    paper.paragraph(listed(paper, study.values)),
  ];
}

export function studyDocument(paper: Paper, study: GaugeStudy): Printable {
  const t = translator(studyPaperMessages, paper.language);
  const { gauge, author, voided } = study;
  const sizes =
    study.kind === 'crossed'
      ? t('sizes', { parts: study.parts.length, operators: study.operators.length, trials: study.trials })
      : undefined;
  const color = study.verdict === 'unacceptable' ? INK.fail : undefined;
  return paper.document(
    t(`title.${study.kind}`, { number: gauge.number }),
    [
      voided ? paper.voidLines(t('voided'), voided) : [],
      paper.facts([
        [t('gauge'), `${gauge.number} ${gauge.name}`],
        [t('measured'), study.title],
        [t('tolerance'), formatQuantity(study.tolerance, study.unit, paper.language)],
        [t('design'), sizes],
        [t('recorded'), paper.signed({ author, at: study.recordedAt })],
      ]),
      { text: study.conclusion, bold: true, fontSize: 10.5, color, margin: [0, 8, 0, 6] },
      ...[...study.remarks, study.note].filter(Boolean).map(paper.paragraph),
      ...(study.kind === 'crossed' ? crossedBody(paper, t, study) : type1Body(paper, t, study)),
      paper.signedOff([], [[t('recordedBy'), author.name], paper.head()]),
    ],
    { voided: voided !== null },
  );
}
