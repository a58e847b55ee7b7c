import type { Message } from '@gearcheck/tolerance/core';
import { describe, translator, unitName } from './describe';
import { describeDraftChange, nameOfKey } from './draft-changes';
import { formatDay, formatDecimal, type Language } from './language';
import { auditMessages } from './screens/audit';
import { sharedMessages } from './shared';

const DAY_FIELDS = ['calibrationDue', 'calibratedOn', 'due'];
const FIGURE_FIELDS = ['rangeFrom', 'rangeTo', 'resolution', 'uncertainty', 'lowerControl', 'upperControl'];
/** These hold codes, worded under another prefix. */
const CODED_FIELDS: Record<string, string> = { kind: 'decision', roles: 'role', member: 'member' };
const DRAFT_FIELDS = ['spec', 'choices'];
/** They are there for programs to follow. */
const HIDDEN_FIELDS = ['pieceId'];

const isWorded = (code: string): code is keyof typeof auditMessages => Object.hasOwn(auditMessages, code);

const word = (code: string, language: Language): string | undefined =>
  isWorded(code) ? translator(auditMessages, language)(code) : undefined;

function describeText(field: string, text: string, language: Language): string {
  if (Object.hasOwn(CODED_FIELDS, field))
    return describe({ code: `${CODED_FIELDS[field]}.${text}` }, language);
  if (field === 'keys') return nameOfKey(text, language);
  if (field === 'unit') return unitName(text, language);
  if (FIGURE_FIELDS.includes(field)) return formatDecimal(text, language);
  return DAY_FIELDS.includes(field) ? formatDay(text, language) : text;
}

function describeValue(field: string, value: unknown, language: Language): string {
  const t = translator(auditMessages, language);
  const inner = (item: unknown): string => describeValue(field, item, language);
  if (value === null || value === undefined || value === '') return '—';
  if (Array.isArray(value)) return value.map(inner).join(', ') || '—';
  if (typeof value === 'boolean') return t(value ? 'yes' : 'no');
  if (typeof value === 'string') return describeText(field, value, language);
  if (typeof value !== 'object') return JSON.stringify(value);
  if ('code' in value) return describe(value as Message, language);
  if ('to' in value)
    return t('changed', { from: inner('from' in value ? value.from : null), to: inner(value.to) });
  return `(${describeDetails(value as Record<string, unknown>, language).join('; ')})`;
}

/** An action of the audit trail, which may be an amendment. One that has no wording shows its code. */
export function describeAction(action: string, language: Language): string {
  const code = `amendment.${action}`;
  if (Object.hasOwn(sharedMessages, code)) return describe({ code }, language);
  return word(`audit.${action}`, language) ?? action;
}

/** The details of an audit event or an amendment, a line for each field: "quantity: was 5000, now 500". */
export const describeDetails = (details: Record<string, unknown>, language: Language): string[] =>
  Object.entries(details)
    .filter(([field]) => !HIDDEN_FIELDS.includes(field))
    // Events from before `titles` was noted have only the keys.
    .filter(([field]) => field !== 'keys' || !('titles' in details))
    .flatMap(([field, value]) => {
      if (!DRAFT_FIELDS.includes(field))
        return `${word(`field.${field}`, language) ?? field}: ${describeValue(field, value, language)}`;
      const { from, to } = value as { from?: unknown; to?: unknown };
      return describeDraftChange(from, to, language);
    });
