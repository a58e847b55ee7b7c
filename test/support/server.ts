import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const ADMIN_PASSWORD = 'the first password';

export interface Launch extends Pick<SpawnOptions, 'uid' | 'gid' | 'cwd'> {
  env?: Record<string, string>;
  /** The script of the command; the built one by default. */
  bin?: string;
  nodeOptions?: string[];
  /** A program to run in place of Node and that script. */
  launcher?: string;
}

export interface Server {
  url: string;
  dataDir: string;
  process: ChildProcess;
  /** All that it has printed. */
  output(): string;
  /** Gives its exit status. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

let scratch: string | undefined;

/** A new folder, which `removeScratch` takes away. */
export const scratchFolder = () =>
  mkdtempSync(join((scratch ??= mkdtempSync(join(tmpdir(), 'gearcheck-'))), 'x'));

export function removeScratch() {
  if (scratch) rmSync(scratch, { recursive: true, force: true });
  scratch = undefined;
}

// A test's server lives for seconds, and would spend a third of its time on optimising code and growing its heap.
// The benchmarks do not run under Jest, and keep V8's defaults.
const SHORT_LIVED = process.env.JEST_WORKER_ID
  ? [
      '--wasm-tiering-budget=2000000000',
      '--interrupt-budget=2000000',
      '--min-semi-space-size=16',
      '--single-threaded-gc',
    ]
  : [];

export function launch(
  args: string[],
  { env, bin = resolve('dist/cli/main.mjs'), nodeOptions = [], launcher, ...options }: Launch,
) {
  const environment = { ...process.env, LC_ALL: 'C.UTF-8', DATABASE_URL: '', ...env };
  if (launcher) return spawn(launcher, args, { ...options, env: environment });
  return spawn(process.execPath, [...SHORT_LIVED, ...nodeOptions, bin, ...args], {
    ...options,
    env: environment,
  });
}

/** Runs the command to its end. */
export async function gearcheck(args: string[], options: Launch & { input?: string | Buffer } = {}) {
  const child = launch(args, options);
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
  child.stdin.end(options.input);
  const [status] = await once(child, 'close');
  return { status, ...printed };
}

/** `gearcheck serve` on loopback, on any free port and a new data folder unless told otherwise. */
export async function startServer(
  options: Launch & { dataDir?: string; port?: number; args?: string[]; command?: string } = {},
): Promise<Server> {
  const { dataDir = scratchFolder(), port = 0, args = [], command = 'serve' } = options;
  const env = { GEARCHECK_ADMIN_PASSWORD: ADMIN_PASSWORD, GEARCHECK_TIME_ZONE: 'UTC', ...options.env };
  const child = launch([command, '--port', String(port), '--data-dir', dataDir, ...args], {
    ...options,
    env,
  });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise<string>((found, failed) => {
    let address: string | undefined;
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text;
        address ??= /running at (\S+)\s/.exec(output)?.[1];
        if (address) found(address);
      });
    }
    child.on('close', () => failed(new Error(`The server did not start: ${output}`)));
  });
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return (await exited)[0];
  };
  return { url, dataDir, process: child, output: () => output, stop };
}

/** Tries again until `check` stops throwing. */
export async function eventually<T>(check: () => T | Promise<T>, patienceMs = 45_000): Promise<T> {
  for (const deadline = Date.now() + patienceMs; ; await new Promise((wake) => setTimeout(wake, 100))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
