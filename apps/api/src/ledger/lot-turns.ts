import { isUnavailable } from '../platform/database/failures';

/** One holds the lot's lock, and the next already waits for it in the database, so no time is lost between them. */
const AT_ONCE = 2;

interface Line {
  running: number;
  /** The work that joined last. */
  last?: Promise<unknown>;
  waiting: { resolve: () => void; reject: (error: unknown) => void }[];
}

/**
 * Keeps those who wait for a lot's lock in memory, where they hold no connection, whoever has the lock. The line needs
 * no clock: when its head gives up on the lock or on the database, all behind it get the same answer.
 */
export class LotTurns {
  private readonly lines = new Map<string, Line>();

  take<T>(lotId: string, work: () => Promise<T>): Promise<T> {
    const key = lotId.toLowerCase();
    const line = this.lines.get(key) ?? { running: 0, waiting: [] };
    this.lines.set(key, line);
    return (line.last = this.runInTurn(key, line, work));
  }

  takeAll<T>([first, ...rest]: string[], work: () => Promise<T>): Promise<T> {
    return first === undefined ? work() : this.take(first, () => this.takeAll(rest, work));
  }

  /** Waits for those who are in line now, without joining them. */
  async letPass(lotId: string): Promise<void> {
    await this.lines.get(lotId.toLowerCase())?.last?.catch((error: unknown) => {
      if (isUnavailable(error)) throw error;
    });
  }

  private async runInTurn<T>(key: string, line: Line, work: () => Promise<T>): Promise<T> {
    if (line.running < AT_ONCE) line.running += 1;
    else await new Promise<void>((resolve, reject) => line.waiting.push({ resolve, reject }));
    try {
      return await work();
    } catch (error) {
      if (isUnavailable(error)) for (const { reject } of line.waiting.splice(0)) reject(error);
      throw error;
    } finally {
      const next = line.waiting.shift();
      if (next) next.resolve();
      else if (--line.running === 0) this.lines.delete(key);
    }
  }
}
