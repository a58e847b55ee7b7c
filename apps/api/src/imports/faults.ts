import type { ImportLayout, ImportOutcome, ImportRefusal } from '@gearcheck/contracts';
import type { Language } from '@gearcheck/messages';
import type { Message } from '@gearcheck/tolerance';
import { isRefusal, Problem, refusalProblem } from '../platform/http/problem';
import { problemDocument } from '../platform/http/problem.filter';
import { type Column, type Line, lineId, type Place, placeIn, placeMessage } from './layout/model';

const MAX_FAULTS = 100;
/** The same doubt about many rows must not crowd out the others. */
const MAX_OF_ONE_DOUBT = 10;

interface Fault extends Place {
  error: Problem;
  at?: { line?: string; field?: string };
  question?: true;
}

function describeFault(
  fault: Fault,
  language: Language,
): Omit<ImportRefusal, 'errors' | 'moreErrors' | 'layout'> {
  const { error, row, column } = fault;
  const subject = placeMessage(fault);
  const problem = new Problem(error.status, error.code, { ...error.params, ...(subject && { subject }) });
  return { ...problemDocument(problem, language), row, column: column && (column.title || column.letters) };
}

function placed(error: Problem, row?: Line, column?: Column): Fault {
  const at = (row ?? column) && { line: row && lineId(row), field: column?.letters };
  return { error, at, ...placeIn(row, column) };
}

function faultOf(error: unknown, row?: Line, column?: Column): Fault {
  if (!isRefusal(error)) throw error;
  return placed(refusalProblem(error), row, column);
}

const doubtOf = ({ code, params }: Message, row?: Line, column?: Column): Fault =>
  placed(new Problem(422, code, params), row, column);

function findingOf(fault: Fault, language: Language): ImportOutcome['notices'][number] {
  const { row, column, code, detail } = describeFault(fault, language);
  return { row, column, code, detail, at: fault.at };
}

/** Gathers what is wrong or doubtful in a file, so that it can all be mended in one go. */
export class Faults {
  private readonly list: Fault[] = [];
  private readonly questions: Fault[] = [];
  private readonly doubts: Fault[] = [];
  private readonly timesSeen = new Map<string, number>();
  private readonly accepted: Set<string>;

  /** `accept` lists the codes of the questions that a person has answered. */
  constructor(accept = '') {
    this.accepted = new Set(accept.split(','));
  }

  /** Something cannot be read. Questions do not count: reading goes on, so that all are asked together. */
  get any(): boolean {
    return this.list.length > 0;
  }

  /** Nothing may be stored. */
  get refusing(): boolean {
    return this.any || this.questions.length > 0;
  }

  /** There is no use in reading further. */
  get overflowing(): boolean {
    return this.list.length > MAX_FAULTS;
  }

  /** Takes what a person can mend, and throws anything else on. */
  add(error: unknown, row?: Line, column?: Column): void {
    const fault = faultOf(error, row, column);
    if (!this.overflowing) this.list.push(fault);
  }

  /** Refuses the file until a person accepts the question's code; from then on it is a notice. */
  ask(question: Message, row?: Line, column?: Column): void {
    if (this.accepted.has(question.code)) this.notice(question, row, column);
    else if (this.hasRoomFor(question))
      this.questions.push({ ...doubtOf(question, row, column), question: true });
  }

  /** A doubt that stops nothing. */
  notice(doubt: Message, row?: Line, column?: Column): void {
    if (this.hasRoomFor(doubt)) this.doubts.push(doubtOf(doubt, row, column));
  }

  /** The numbers of the rows that a finding points at. */
  get rows(): number[] {
    return [...this.list, ...this.questions, ...this.doubts].flatMap(({ at }) => Number(at?.line) || []);
  }

  notices(language: Language): ImportOutcome['notices'] {
    return this.doubts.map((doubt) => findingOf(doubt, language));
  }

  /** What `read` makes of a cell, or nothing when it refuses. */
  inCell<T>(row: Line, column: Column | undefined, read: (text: string) => T): T | undefined {
    try {
      return read((column && row.cells[column.index]) ?? '');
    } catch (error) {
      return void this.add(error, row, column);
    }
  }

  refusal(layout: ImportLayout, language: Language): ImportRefusal | undefined {
    const faults = [...this.list.slice(0, MAX_FAULTS), ...this.questions];
    const errors = faults.map((fault) => ({ ...findingOf(fault, language), question: fault.question }));
    const [first] = faults;
    const isCutShort = this.questions.some(({ error }) => this.seen(error.code) > MAX_OF_ONE_DOUBT);
    const moreErrors = this.overflowing || isCutShort;
    return first && { ...describeFault(first, language), errors, moreErrors, layout };
  }

  private seen(code: string): number {
    return this.timesSeen.get(code) ?? 0;
  }

  private hasRoomFor({ code }: Message): boolean {
    this.timesSeen.set(code, this.seen(code) + 1);
    return this.seen(code) <= MAX_OF_ONE_DOUBT;
  }
}
