import type { CapabilityQuery, StatisticsQuery, ReportQuery } from '@gearcheck/contracts';
import type { Language } from '@gearcheck/messages';
import { GaugeStudiesService } from '../gauge-studies/gauge-studies.service';
import { task } from '../platform/workers/task';
import { CapabilityPapersService } from './capability-papers.service';
import { DocumentsService, type Subject } from './documents.service';
import { type Issuing, RegisterService } from './register.service';
import { pdfOf } from './render-pdf';
import { studyDocument } from './study-document';

interface Order {
  id: string;
  language: Language;
}

export const printPlan = task('printPlan', 'documents', async ({ id, language }: Order, { get }) =>
  pdfOf(await get(DocumentsService).plan(id, language)),
);

export const printReport = task(
  'printReport',
  'documents',
  async ({ query, language }: { query: ReportQuery; language: Language }, { get }) =>
    pdfOf(await get(DocumentsService).report(query, language)),
);

export const printStudy = task('printStudy', 'documents', async ({ id, language }: Order, { get }) => {
  const paper = await get(DocumentsService).paper(language);
  return pdfOf(studyDocument(paper, await get(GaugeStudiesService).read(id, language)));
});

export const printCapability = task(
  'printCapability',
  'documents',
  async ({ id, key, query, language }: Order & { key: string; query: StatisticsQuery }, { get }) =>
    pdfOf(await get(CapabilityPapersService).report(id, key, query, language)),
);

export const printRanking = task(
  'printRanking',
  'documents',
  async ({ id, query, language }: Order & { query: CapabilityQuery }, { get }) =>
    pdfOf(await get(CapabilityPapersService).ranking(id, query, language)),
);

export const issuePaper = task('issuePaper', 'documents', (order: Issuing, { get }) =>
  get(RegisterService).issue(order),
);

export const currentFacts = task('currentFacts', 'documents', (subjects: Subject[], { get }) =>
  get(RegisterService).currentFacts(subjects),
);
