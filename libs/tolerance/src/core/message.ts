export type MessageParam = string | number | Message;

/** A code with parameters. The wording lives in libs/messages; revisions store codes, so a code is never retired. */
export interface Message {
  code: string;
  params?: Record<string, MessageParam>;
}

export const message = (code: string, params?: Record<string, MessageParam>): Message =>
  params ? { code, params } : { code };

/** Where the fault is: a field of the input, and the characters `start` to `end` (exclusive) of its text. */
export interface InputLocation {
  field?: string;
  start?: number;
  end?: number;
  /** Where the text could mean several things: the field's whole text for each, to choose from. */
  candidates?: string[];
}

/** Input that a person can mend. It never stands for a rejected part. */
export class InputError extends Error {
  constructor(
    readonly code: string,
    readonly params: Record<string, MessageParam> = {},
    readonly location: InputLocation = {},
  ) {
    super(code);
    this.name = 'InputError';
  }

  toMessage(): Message {
    return message(this.code, this.params);
  }
}

const QUOTED_LENGTH = 40;

/** Shortens a user's text for quoting in an error. */
export const excerpt = (text: string): string =>
  text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;

/** Runs `read`, and names the place in any input error that it throws. */
export function within<T>(subject: MessageParam, field: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { code, params, location } = error;
    throw new InputError(code, { ...params, subject }, { ...location, field });
  }
}
