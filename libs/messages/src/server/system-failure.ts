import type { Message, MessageParam } from '@gearcheck/tolerance/core';

/** The machine, its disk or its database is at fault, and no input. Its wording tells an administrator what to mend. */
export class SystemFailure extends Error {
  constructor(
    readonly code: string,
    readonly params: Record<string, MessageParam> = {},
  ) {
    super(code);
    this.name = 'SystemFailure';
  }

  toMessage(): Message {
    return { code: this.code, params: this.params };
  }
}
