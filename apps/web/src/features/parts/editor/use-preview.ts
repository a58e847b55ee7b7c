import type { RevisionRequest } from '@gearcheck/contracts';
import {
  type DefinedRevision,
  defineRevision,
  type InputError,
  withCharacteristics,
} from '@gearcheck/tolerance';
import { attempt } from '@gearcheck/tolerance/core';
import { useMemo } from 'react';
import { usePlantTables } from '../plan/use-specification';
import type { Draft } from './draft';
import { isTicked, type Outline, outlineOf, requestOf } from './outline';

export interface Preview {
  outline: Outline;
  request: RevisionRequest;
  /** What the server would store, or why it would refuse. */
  revision?: DefinedRevision;
  error?: InputError;
}

/** Stands for the confirmation that the server will record. */
const confirmation = { by: '', at: '' };

export function usePreview(draft: Draft): Preview {
  const tables = usePlantTables();
  const outline = useMemo(() => outlineOf(draft, tables), [draft, tables]);
  const request = requestOf(draft, outline);
  // The part's number and name, and a tick, change nothing in the request.
  const asked = JSON.stringify(request);
  const defined = useMemo(
    () => attempt(() => defineRevision(JSON.parse(asked) as RevisionRequest, tables)),
    [asked, tables],
  );
  const { value } = defined;
  const revision =
    value &&
    withCharacteristics(
      value,
      value.characteristics.map((item) =>
        isTicked(draft, outline, item) ? { ...item, confirmation } : item,
      ),
    );
  return { outline, request, revision, error: defined.error };
}
