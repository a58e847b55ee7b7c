import { cp, mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SystemFailure } from '@gearcheck/messages/server';

const isAscii = (path: string): boolean => /^[ -~]+$/.test(path);

async function asciiScratch(programs: string): Promise<string> {
  const { ProgramData = '', SystemRoot = 'C:\\Windows', PUBLIC = '' } = process.env;
  for (const parent of [tmpdir(), join(SystemRoot, 'Temp'), ProgramData, PUBLIC].filter(isAscii)) {
    const made = await mkdtemp(join(parent, 'gearcheck-')).catch(() => undefined);
    if (made) return made;
  }
  throw new SystemFailure('postgres.notAscii', { folder: programs });
}

/**
 * Gives `initdb` the options by which it finds its templates. It puts their path into SQL in Windows' code page,
 * which is no UTF-8, so under a path such as C:\Users\Иван it reads a short-lived copy.
 */
export async function withTemplates(
  programs: string,
  initdb: (options: string[]) => Promise<void>,
): Promise<void> {
  if (process.platform !== 'win32' || isAscii(programs)) return initdb([]);
  const share = join(programs, '..', 'share');
  const copy = await asciiScratch(programs);
  try {
    for (const entry of await readdir(share, { withFileTypes: true }))
      if (entry.isFile()) await cp(join(share, entry.name), join(copy, entry.name));
    await initdb(['-L', copy]);
  } finally {
    await rm(copy, { recursive: true, force: true });
  }
}
