import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { appendFile, chown, mkdir, open, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SystemFailure } from '@gearcheck/messages/server';
import { type Account, postgresPrograms } from './binaries';
import { Postmaster } from './postmaster';
import { withTemplates } from './templates';

const DATABASE_USER = 'gearcheck';
const MAJOR_VERSION = '18';
const NOBODY: Account = { uid: 65534, gid: 65534 };
const SECONDS = { toRecover: 3600, toHeed: 5, toStop: 80 };
const LOG_BYTES = 10 * 2 ** 20;

// fsync, full page writes and synchronous commit keep PostgreSQL's defaults, which are on.
const SETTINGS = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
shared_buffers = 256MB
work_mem = 32MB
random_page_cost = 1.1
autovacuum_vacuum_insert_scale_factor = 0.02
log_checkpoints = off
log_min_error_statement = panic
log_error_verbosity = terse
`;

/** PostgreSQL refuses to run as root, so root runs it as the folder's owner, or else as nobody. */
async function unprivilegedAccount(home: string): Promise<Account | undefined> {
  if (process.getuid?.() !== 0) return undefined;
  if (process.platform !== 'linux') throw new SystemFailure('postgres.notAsRoot');
  const { uid, gid } = await stat(home);
  if (uid !== 0) return { uid, gid };
  await chown(home, NOBODY.uid, NOBODY.gid);
  return NOBODY;
}

/** PostgreSQL's files in a data folder, and the programs that act on them. */
export class Cluster {
  readonly postmaster: Postmaster;

  private constructor(
    private readonly home: string,
    private readonly password: string,
    private readonly programs: string,
    private readonly account?: Account,
  ) {
    this.postmaster = new Postmaster(join(home, 'cluster'), (port) => this.url(port));
  }

  static async in(dataDir: string, password: string): Promise<Cluster> {
    const home = join(dataDir, 'postgres');
    await mkdir(home, { recursive: true, mode: 0o700 });
    const account = await unprivilegedAccount(home);
    return new Cluster(home, password, postgresPrograms(dataDir, account), account);
  }

  /** Does nothing when it exists. A first start that is cut short leaves nothing half made. */
  async create(): Promise<void> {
    if (existsSync(join(this.home, 'cluster'))) return this.assertVersion();
    const staging = join(this.home, 'new');
    const secret = join(this.home, 'password');
    await rm(staging, { recursive: true, force: true });
    await writeFile(secret, this.password, { mode: 0o600 });
    if (this.account) await chown(secret, this.account.uid, this.account.gid);
    await withTemplates(this.programs, (templates) =>
      this.run('initdb', [
        '-D',
        this.seen('new'),
        ...templates,
        '-U',
        DATABASE_USER,
        '--pwfile',
        this.seen('password'),
        '--auth=scram-sha-256',
        // The built-in locale folds Cyrillic case alike on every system.
        '--encoding=UTF8',
        '--locale=C',
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
      ]),
    ).finally(() => rm(secret));
    await appendFile(join(staging, 'postgresql.conf'), SETTINGS);
    await rename(staging, join(this.home, 'cluster'));
  }

  url(port: number): string {
    return `postgresql://${DATABASE_USER}:${this.password}@127.0.0.1:${port}/postgres`;
  }

  /** Call it only when none runs. PostgreSQL still refuses while a killed server's children are at work. */
  async start(port: number): Promise<void> {
    await rm(this.postmaster.pidFile, { force: true });
    await this.rotateLog().catch(() => undefined);
    await this.control('start', SECONDS.toRecover, '-l', this.seen('server.log'), '-o', `-p ${port}`);
    await this.postmaster.vouch();
  }

  /** A server that is writing its last checkpoint is waited for. A frozen one, which ignores the request, is not. */
  async stop(seconds = SECONDS.toHeed): Promise<void> {
    if (!(await this.postmaster.port())) return;
    try {
      await this.control('stop', seconds, '-m', 'fast');
    } catch (error) {
      if (seconds === SECONDS.toHeed && (await this.postmaster.isStopping())) await this.stop(SECONDS.toStop);
      else if (await this.postmaster.port()) throw error;
    }
  }

  private async rotateLog(): Promise<void> {
    const log = join(this.home, 'server.log');
    if ((await stat(log)).size > LOG_BYTES) await rename(log, `${log}.1`);
  }

  private async assertVersion(): Promise<void> {
    const found = (await readFile(join(this.home, 'cluster', 'PG_VERSION'), 'utf8')).trim();
    if (found !== MAJOR_VERSION)
      throw new SystemFailure('postgres.otherVersion', { found, ours: MAJOR_VERSION });
  }

  /** The unprivileged account may not enter the folders above its own, so it is handed its own already open. */
  private seen(name: string): string {
    return this.account ? `/proc/self/fd/3/${name}` : join(this.home, name);
  }

  private control(action: string, seconds: number, ...options: string[]): Promise<void> {
    return this.run('pg_ctl', [
      action,
      '-D',
      this.seen('cluster'),
      '-s',
      '-w',
      '-t',
      `${seconds}`,
      ...options,
    ]);
  }

  private async run(program: string, options: string[]): Promise<void> {
    const folder = this.account && (await open(this.home));
    const inherited = Object.entries(process.env).filter(([name]) => !/^(PG|GEARCHECK_|LC_)/.test(name));
    const child = spawn(join(this.programs, program), options, {
      ...this.account,
      cwd: this.programs,
      env: { ...Object.fromEntries(inherited), LC_ALL: 'C' },
      stdio: ['ignore', 'ignore', 'pipe', folder?.fd ?? 'ignore'],
      windowsHide: true,
    });
    let complaint = '';
    child.stderr?.on('data', (chunk: Buffer) => (complaint += chunk.toString()));
    // Not "close": on Windows the server inherits the pipe and keeps it open.
    const [status] = (await once(child, 'exit').finally(() => folder?.close())) as [number | null];
    child.stderr?.destroy();
    if (status !== 0)
      throw new SystemFailure('postgres.failed', {
        cause: complaint.trim(),
        log: join(this.home, 'server.log'),
      });
  }
}
