import type { GaugeStudy, GaugeStudyFinding, GaugeStudySummary } from '@gearcheck/contracts';
import { formatQuantity, type Language } from '@gearcheck/messages';
import { describeOnServer } from '@gearcheck/messages/server';
import {
  type CrossedAnalysis,
  crossedStudy,
  GRR_PERCENT,
  judgeStudy,
  LEAST_CG,
  type Type1Analysis,
  type1Study,
} from '@gearcheck/quality';
import { dec, type Message, message } from '@gearcheck/tolerance';
import { presentFinding, presentVoiding } from '../gauges/present-gauge';
import { PERSON } from '../platform/database/database.service';
import type { Prisma } from '../platform/database/generated/client';
import type { Measured } from './read-study';

export const WHOLE_STUDY = {
  gauge: { select: { id: true, number: true, name: true } },
  author: PERSON,
  voidedBy: PERSON,
} satisfies Prisma.GaugeStudyInclude;

type StudyRow = Prisma.GaugeStudyGetPayload<{ include: typeof WHOLE_STUDY }>;
type Analysis = (CrossedAnalysis & { kind: 'crossed'; bias: null }) | (Type1Analysis & { kind: 'type1' });

const RESOLUTION_PERCENT = 5;
/** A gauge that looks this good was more likely given micrometres for millimetres. */
const SUSPECT_SIGMAS_IN_TOLERANCE = 2000;

export function analyse(
  study: Pick<StudyRow, 'tolerance' | 'tolerancePercent' | 'sigmas'> & { measured: unknown },
): Analysis {
  const { tolerance, tolerancePercent, sigmas } = study;
  const measured = study.measured as Measured;
  return 'readings' in measured
    ? { kind: 'crossed', bias: null, ...crossedStudy(measured.readings, tolerance) }
    : { kind: 'type1', ...type1Study(measured, tolerance, { tolerancePercent, sigmas }) };
}

function conclusion(finding: GaugeStudyFinding, language: Language): string {
  const judged = judgeStudy(finding, finding.tolerance);
  const params = { ...judged, tolerance: formatQuantity(finding.tolerance, finding.unit, language) };
  return describeOnServer(
    judged.kind === 'crossed'
      ? message('study.crossedConclusion', {
          ...params,
          good: GRR_PERCENT.conditional,
          most: GRR_PERCENT.unacceptable,
        })
      : message('study.type1Conclusion', { ...params, least: LEAST_CG }),
    language,
  );
}

function toleranceRemarks({ tolerance, resolution, spread, unit }: StudyRow, language: Language): Message[] {
  const coarse = resolution !== null && dec(resolution).times(100).div(tolerance).gt(RESOLUTION_PERCENT);
  const wide = dec(spread).times(SUSPECT_SIGMAS_IN_TOLERANCE).lt(tolerance);
  const quantity = (value: string): string => formatQuantity(value, unit, language);
  return [
    ...(coarse
      ? [message('study.coarse', { resolution: quantity(resolution), most: RESOLUTION_PERCENT })]
      : []),
    ...(wide ? [message('study.wideTolerance', { tolerance: quantity(tolerance) })] : []),
  ];
}

export function presentSummary(row: Omit<StudyRow, 'measured'>, language: Language): GaugeStudySummary {
  const { gaugeId, gauge, title, note, author } = row;
  const finding = presentFinding(row);
  return {
    ...finding,
    gaugeId,
    gauge,
    title,
    note,
    author,
    voided: presentVoiding(row),
    conclusion: conclusion(finding, language),
  };
}

export function presentStudy(row: StudyRow, language: Language): GaugeStudy {
  const analysis = analyse(row);
  const remarks = [...toleranceRemarks(row, language), ...analysis.remarks];
  return {
    ...presentSummary(row, language),
    ...analysis,
    remarks: remarks.map((remark) => describeOnServer(remark, language)),
  };
}
