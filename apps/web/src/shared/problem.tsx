import { describe, type Language, translator } from '@gearcheck/messages';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { Refusal } from '@gearcheck/standing';
import { InputError } from '@gearcheck/tolerance/core';
import { Alert } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { ApiError, Unreachable } from './api';
import { useLanguage } from './language';

export function describeError(error: unknown, language: Language): string {
  if (error instanceof ApiError) return error.problem.detail;
  if (error instanceof InputError) return describe(error.toMessage(), language);
  if (error instanceof Refusal) return describe(error, language);
  const t = translator(commonMessages, language);
  return error instanceof Unreachable ? t('unreachable') : t('unexpected', { cause: String(error) });
}

/** The server's complaint about one field of a form, without the field's name in front. */
export function fieldError(error: unknown, field: string): string | undefined {
  if (!(error instanceof ApiError) || error.problem.field !== field) return undefined;
  // What follows the name begins in lower case. Any other complaint may begin with a symbol, which keeps its case.
  const { detail } = error.problem;
  if (!detail.startsWith(`${field}: `)) return detail;
  return detail.slice(field.length + 2).replace(/^./u, (first) => first.toUpperCase());
}

/** Shows any error, or nothing. `fields` are those that show their own with `fieldError`. */
export function ProblemAlert({ error, fields = [] }: { error: unknown; fields?: string[] }): ReactNode {
  const { language } = useLanguage();
  if (!error || fields.some((field) => fieldError(error, field))) return null;
  return (
    <Alert color="red" icon={<IconAlertTriangle />} style={{ overflowWrap: 'anywhere' }}>
      {describeError(error, language)}
    </Alert>
  );
}
