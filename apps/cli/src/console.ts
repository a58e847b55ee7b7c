import { inspect, parseArgs } from 'node:util';
import { type Params, pickLanguage, translator } from '@gearcheck/messages';
import { cliMessages } from '@gearcheck/messages/screens/cli';
import { describeOnServer, SystemFailure } from '@gearcheck/messages/server';
import { InputError, type Message } from '@gearcheck/tolerance';
import Table from 'cli-table3';

export const BAD_INPUT = 2;

// Read ahead of the other options, since their help is worded too.
const { lang } = parseArgs({ options: { lang: { type: 'string' } }, strict: false }).values;
const { LC_ALL, LC_MESSAGES, LANG } = process.env;
export const language = pickLanguage(
  typeof lang === 'string'
    ? lang
    : LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale,
);

export const t = translator(cliMessages, language);
export const describe = (message: Message | string): string => describeOnServer(message, language);
export const term = (code: string, params?: Params): string => describe({ code, params });

export const print = (text: string): void => void process.stdout.write(`${text}\n`);

export const printList = (title: string, lines: string[]): void => print([title, ...lines].join('\n  '));

export function printTable(head: string[], rows: string[][]): void {
  const table = new Table({ head, style: { head: [], border: [], compact: true } });
  table.push(...rows);
  print(table.toString());
}

/** Bad input that the command itself has worded. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

function explain(error: unknown): { code: string; message: string } {
  if (error instanceof Refusal) return { code: error.code, message: error.message };
  if (error instanceof InputError)
    return { code: error.code, message: describe(error.toMessage()), ...error.location };
  if (error instanceof SystemFailure) return { code: error.code, message: describe(error.toMessage()) };
  const { code, path, message } = error as NodeJS.ErrnoException;
  // The system's codes, PostgreSQL's, and the text that Prisma passes on.
  if (/^(ENOSPC|EDQUOT|53100)$/.test(code ?? '') || /No space left on device|`53100`/.test(message))
    return { code: 'disk.full', message: t('diskFull') };
  if (!code || !path) return { code: 'server.fault', message: inspect(error) };
  return {
    code: 'file.unusable',
    message: t(code === 'ENOENT' ? 'noSuchFile' : 'fileFailed', { path, cause: code }),
  };
}

export function refuse(error: unknown, json = false): void {
  process.exitCode = BAD_INPUT;
  if (json) print(JSON.stringify({ error: explain(error) }));
  else process.stderr.write(`${explain(error).message}\n`);
}
