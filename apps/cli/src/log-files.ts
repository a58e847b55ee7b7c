import { appendFileSync, mkdirSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { Option } from 'commander';
import type { RotatingFileStream } from 'rotating-file-stream';
import { t } from './console';

const NAME = 'gearcheck.log';
const ROTATION = { size: '10M', rotate: 9, mode: 0o600 } as const;
const RETRY_MS = 60_000;
const MAX_WAITING_BYTES = 2 ** 20;
const SETUP_TOKEN = /(?<=\/setup#)[\w-]+/g;

export const logDirOption = (): Option => new Option('--log-dir <folder>', t('help.logDir'));

/** Copies all that the process prints to rotated files. A full or slow disk costs lines, never the server. */
export async function copyOutputTo(folder: string): Promise<void> {
  const file = join(folder, NAME);
  mkdirSync(folder, { recursive: true });
  appendFileSync(file, '', { mode: ROTATION.mode });
  const { createStream } = await import('rotating-file-stream');
  let log: RotatingFileStream | undefined;
  const open = (): void => {
    log = createStream(NAME, { ...ROTATION, path: folder }).on('error', () => {
      if (log) setTimeout(open, RETRY_MS).unref();
      log = undefined;
    });
  };
  open();
  // The lines of one turn of the event loop share a write, which costs more than making a line does.
  let lines = '';
  const flush = (): void => {
    if (log && log.writableLength < MAX_WAITING_BYTES) log.write(lines);
    lines = '';
  };
  for (const stream of [process.stdout, process.stderr]) {
    const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      if (lines === '') setImmediate(flush);
      lines += Buffer.from(chunk).toString().replace(SETUP_TOKEN, '…');
      return write(chunk, ...rest);
    };
  }
  // Node prints a crash past the streams, and then exits at once.
  process.on('uncaughtExceptionMonitor', (error) => {
    try {
      appendFileSync(file, `${inspect(error)}\n`);
    } catch {
      // The crash itself is the news.
    }
  });
}

/** A service has no console to show the link on, and a log gets sent to other people. */
export async function keepSetupLink(folder: string, link?: string): Promise<void> {
  const file = join(folder, 'set-up-link.txt');
  await rm(file, { force: true });
  if (link) await writeFile(file, `${link}\n`, { mode: 0o600 });
}
