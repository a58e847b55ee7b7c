import type { CrossedStudy, Type1Study } from '@gearcheck/contracts';
import { studyMessages } from '@gearcheck/messages/screens/study';
import { LEAST_CG } from '@gearcheck/quality/gauge-fitness';
import { dec } from '@gearcheck/tolerance/core';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Column, DataTable } from '../../../shared/data-table';
import { Facts } from '../../../shared/facts';
import { useWords } from '../../../shared/language';
import { Section } from '../../../shared/page';
import { useWording } from '../../../shared/wording';
import { StudyVerdict } from './study-verdict';

type Method = NonNullable<CrossedStudy['range']>;

const DIGITS = 4;
const short = (value: string): string => dec(value).toSignificantDigits(DIGITS).toFixed();
const probability = (value: string): string => (dec(value).lt('0.0001') ? '< 0.0001' : dec(value).toFixed(4));

function MethodFigures({ title, method, unit }: { title: string; method: Method; unit: string }): ReactNode {
  const t = useWords(studyMessages);
  const { decimal, unit: unitName } = useWording();
  const columns: Column<Method['components'][number]>[] = [
    { title: t('source'), cell: ({ source }) => t(`source.${source}`) },
    {
      title: t('sigma', { unit: unitName(unit) }),
      align: 'right',
      cell: ({ sigma }) => decimal(short(sigma)),
    },
    ...(['toleranceShare', 'studyVariation', 'contribution'] as const).map((share) => ({
      title: t(share),
      align: 'right' as const,
      cell: (row: Method['components'][number]) => decimal(row[share]),
    })),
  ];
  return (
    <Section title={title} actions={<StudyVerdict verdict={method.verdict} />}>
      <DataTable label={title} rows={method.components} columns={columns} rowKey={({ source }) => source} />
      <Text>
        {t('ndc')}: <b>{method.ndc}</b>
      </Text>
    </Section>
  );
}

export function CrossedFigures({ study: { anova, range, unit } }: { study: CrossedStudy }): ReactNode {
  const t = useWords(studyMessages);
  const { decimal } = useWording();
  type Row = (typeof anova.table)[number];
  const columns: Column<Row>[] = [
    { title: t('source'), cell: ({ source }) => t(`source.${source}`) },
    { title: t('freedom'), align: 'right', cell: ({ freedom }) => freedom },
    ...(['sumOfSquares', 'meanSquare', 'f', 'p'] as const).map((field) => ({
      title: t(field),
      align: 'right' as const,
      cell: ({ [field]: value }: Row) =>
        value === null ? '—' : decimal(field === 'p' ? probability(value) : short(value)),
    })),
  ];
  return (
    <>
      <MethodFigures title={t('method.anova')} method={anova} unit={unit} />
      {range && <MethodFigures title={t('method.range')} method={range} unit={unit} />}
      <Section title={t('anovaTable')}>
        <DataTable
          label={t('anovaTable')}
          rows={anova.table}
          columns={columns}
          rowKey={({ source }) => source}
        />
        {anova.pooled && <Text c="dimmed">{t('pooled')}</Text>}
      </Section>
    </>
  );
}

export function KeyFigures({ study }: { study: CrossedStudy | Type1Study }): ReactNode {
  const t = useWords(studyMessages);
  const { decimal, quantity } = useWording();
  const size = (value: string): string => quantity(value, study.unit);
  const tolerance: [string, string] = [t('tolerance'), size(study.tolerance)];
  if (study.kind === 'crossed')
    return (
      <Facts
        facts={[
          tolerance,
          [t('byAnova'), t('ofTolerance', { share: decimal(study.anova.toleranceShare) })],
          [t('byRange'), study.range && t('ofTolerance', { share: decimal(study.range.toleranceShare) })],
          [t('ndc'), String(study.anova.ndc)],
          [t('design'), [study.parts.length, study.operators.length, study.trials].join(' × ')],
        ]}
      />
    );
  const least = decimal(LEAST_CG);
  return (
    <Facts
      facts={[
        tolerance,
        [t('index', { index: 'Cg', least }), decimal(study.cg)],
        [t('index', { index: 'Cgk', least }), decimal(study.cgk)],
        [t('reference'), size(study.reference)],
        [t('mean'), size(study.mean)],
        [
          t('bias'),
          `${size(short(study.bias))} (${t(study.biasSignificant ? 'significant' : 'insignificant')})`,
        ],
        [t('spread'), size(short(study.spread))],
        [t('count'), study.values.length],
      ]}
    />
  );
}
