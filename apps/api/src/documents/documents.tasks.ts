import type { CapabilityQuery, StatisticsQuery, ReportQuery } from '@gearcheck/contracts';
import type { Language } from '@gearcheck/messages';
import { GaugeStudiesService } from '../gauge-studies/gauge-studies.service';
import { task } from '../platform/workers/task';
import { CapabilityPapersService } from './capability-papers.service';
import { DocumentsService, type Subject } from './documents.service';
import { type Issuing, RegisterService } from './register.service';
import { pdfOf } from './render-pdf';
import { studyDocument } from './study-document';

export const printPlan = task('printPlan', 'documents', async (order: [string, Language], { get }) =>
  pdfOf(await get(DocumentsService).plan(...order)),
);

export const printReport = task('printReport', 'documents', async (order: [ReportQuery, Language], { get }) =>
  pdfOf(await get(DocumentsService).report(...order)),
);

export const printStudy = task(
  'printStudy',
  'documents',
  async ([id, language]: [string, Language], { get }) =>
    pdfOf(
      studyDocument(
        await get(DocumentsService).paper(language),
        await get(GaugeStudiesService).read(id, language),
      ),
    ),
);

export const printCapability = task(
  'printCapability',
  'documents',
  async (order: [string, string, StatisticsQuery, Language], { get }) =>
    pdfOf(await get(CapabilityPapersService).report(...order)),
);

export const printRanking = task(
  'printRanking',
  'documents',
  async (order: [string, CapabilityQuery, Language], { get }) =>
    pdfOf(await get(CapabilityPapersService).ranking(...order)),
);

export const issuePaper = task('issuePaper', 'documents', (order: Issuing, { get }) =>
  get(RegisterService).issue(order),
);

export const currentFacts = task('currentFacts', 'documents', (subjects: Subject[], { get }) =>
  get(RegisterService).currentFacts(subjects),
);
