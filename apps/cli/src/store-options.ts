import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { StoreLocation } from '@gearcheck/api';
import { SystemFailure } from '@gearcheck/messages/server';
import { Option } from 'commander';
import { t } from './console';

export interface DataDirOption {
  dataDir: string;
}

export const dataDirOption = (): Option =>
  new Option('--data-dir <folder>', t('help.dataDir')).env('GEARCHECK_DATA_DIR').default('data');

export const storeLocation = ({ dataDir }: DataDirOption): StoreLocation => ({
  databaseUrl: process.env.DATABASE_URL || undefined,
  dataDir: resolve(dataDir),
});

/** Argon2's loader blames npm when its library is there and the runtime that it links to is not. */
function assertRuntime(): void {
  if (process.platform !== 'win32') return;
  const require = createRequire(import.meta.url);
  try {
    require(`@node-rs/argon2-win32-${process.arch}-msvc`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_DLOPEN_FAILED')
      throw new SystemFailure('windows.noRuntime');
  }
}

/** Loaded on demand, so that `plan` and `check` start at once. */
export async function loadServer(): Promise<typeof import('@gearcheck/api')> {
  assertRuntime();
  return await import('@gearcheck/api');
}
