import { excerpt, InputError } from './message';

const MAX_WHOLE_DIGITS = 9;
export const MAX_DECIMALS = 9;
const MAX_TEXT_LENGTH = 40;

// Under a Russian keyboard layout a gauge's full stop arrives as "ю" and its comma as "б".
const TYPED_NUMBER = /^([+\-−–]?)(\d*)(?:[.,юбЮБ](\d+))?$/;

/**
 * Reads a number as people and gauges type it, with either decimal mark, and keeps every decimal typed:
 * "+054,150" gives "54.150". There are no thousands separators, so no text has two meanings.
 */
export function parseNumber(typed: string): string {
  const text = typed.trim();
  const match = text.length <= MAX_TEXT_LENGTH ? TYPED_NUMBER.exec(text) : null;
  const [, sign = '', wholeDigits = '', decimals = ''] = match ?? [];
  if (!wholeDigits && !decimals) throw new InputError('number.malformed', { text: excerpt(text) });

  const whole = wholeDigits.replace(/^0+/, '') || '0';
  if (whole.length > MAX_WHOLE_DIGITS || decimals.length > MAX_DECIMALS) {
    throw new InputError('number.tooManyDigits', { text, whole: MAX_WHOLE_DIGITS, decimals: MAX_DECIMALS });
  }
  const negative = sign !== '' && sign !== '+' && /[1-9]/.test(whole + decimals);
  return `${negative ? '-' : ''}${whole}${decimals ? `.${decimals}` : ''}`;
}
