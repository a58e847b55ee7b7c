import {
  characteristicName,
  describeClass,
  describeExcess,
  describeLimits,
  formatReading,
  wordPlan,
} from '@gearcheck/messages';
import {
  applyChoices,
  canJudge,
  type Characteristic,
  characteristicTitle,
  chooseMember,
  confirmLimits,
  excerpt,
  type JudgedReading,
  type Judgement,
  judgePiece,
  type Member,
  planFor,
  type Readings,
  type Verdict,
  withCoverage,
} from '@gearcheck/tolerance';
import type { Command } from 'commander';
import { language, print, printTable, Refusal, t, term } from '../console';
import { printNotes } from '../plan-notes';
import { readSpecification } from '../specifications';

interface CheckOptions {
  member?: string;
  confirm?: boolean;
  json?: boolean;
}

const EXIT_STATUS: Record<Verdict, number> = { pass: 0, fail: 1, incomplete: 3 };

function parseReadings(pairs: string[]): Readings {
  const readings = new Map<string, string[]>();
  for (const pair of pairs) {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!key || value === undefined)
      throw new Refusal('reading.notAPair', t('badReading', { text: excerpt(pair) }));
    readings.set(key, [...(readings.get(key) ?? []), value]);
  }
  return Object.fromEntries(readings);
}

/** The member's characteristics, with any offered one that was measured. */
function characteristicsFor(member: Member, readings: Readings, options: CheckOptions): Characteristic[] {
  const isMeasured = ({ key }: Characteristic): boolean =>
    readings[key]?.some((value) => value.trim()) ?? false;
  const chosen = applyChoices(member, { include: member.offered?.filter(isMeasured).map(({ key }) => key) });
  if (options.confirm)
    return confirmLimits(
      chosen,
      chosen.map(({ key }) => key),
      { by: '--confirm', at: new Date().toISOString() },
    );
  const suggested = chosen.find((item) => item.basis === 'suggested' && !canJudge(item) && isMeasured(item));
  if (!suggested) return chosen;
  const text = term('limit.unconfirmed', { subject: characteristicTitle(suggested) });
  throw new Refusal(
    'limit.unconfirmed',
    t('needsConfirm', { text, lookup: suggested.lookup ?? suggested.source }),
  );
}

function readingLine(reading: JudgedReading, { unit }: Characteristic): string {
  const { value, remedy } = reading;
  const shown = formatReading(value, unit, language);
  const breach = describeExcess(reading, unit, language);
  if (!breach) return shown;
  return `${shown}: ${breach}${remedy ? `\n  ${term(`remedy.${remedy}`)}` : ''}`;
}

function printJudgement({ verdict, results }: Judgement, characteristics: Characteristic[]): void {
  const rows = characteristics.flatMap((item) =>
    results
      .filter(({ key }) => key === item.key)
      .map((result) => [
        item.key,
        characteristicName(item, language),
        describeLimits({ ...result, unit: item.unit }, language),
        [
          ...result.readings.map((reading) => readingLine(reading, item)),
          describeClass(item, result, language),
        ]
          .filter(Boolean)
          .join('\n'),
        term(`verdict.${result.verdict}`),
      ]),
  );
  printTable(
    (['key', 'characteristic', 'limits', 'readings', 'verdict'] as const).map((title) => t(title)),
    rows,
  );
  print(`${t('verdict')}: ${term(`verdict.${verdict}`)}`);
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description(t('help.check'))
    .argument('<spec>', t('help.spec'))
    .argument('[readings...]', t('help.readings'))
    .option('--member <member>', t('help.member'))
    .option('--confirm', t('help.confirm'))
    .option('--json', t('help.json'))
    .action((spec: string, pairs: string[], options: CheckOptions) => {
      const readings = parseReadings(pairs);
      const specification = readSpecification(spec);
      const planned = planFor(specification);
      const { name, member } = chooseMember(planned, options.member);
      const characteristics = characteristicsFor(member, readings, options);
      const plan = withCoverage(planned, specification, { member: name, characteristics });
      const judgement = judgePiece(characteristics, readings);
      process.exitCode = EXIT_STATUS[judgement.verdict];
      const { warnings, assumptions } = wordPlan(plan, language);
      if (options.json) return print(JSON.stringify({ ...judgement, warnings, assumptions }));
      printNotes(plan);
      printJudgement(judgement, characteristics);
    });
}
