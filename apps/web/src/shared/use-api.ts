import {
  keepPreviousData,
  useMutation,
  type UseMutationResult,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useRef } from 'react';
import { api, apiUrl, isTemporary, type Query } from './api';
import { recallAnswer, rememberAnswer } from './device-store';
import { useLanguage } from './language';

interface ReadOptions {
  query?: Query;
  /** Shows the last answer while one for another query loads. */
  keepPrevious?: boolean;
  /** Keeps the answer on the device, and gives it back when the server cannot be reached. */
  offline?: boolean;
  refetchMs?: number;
}

/** A dropped Wi-Fi link often hangs rather than fails. */
export const PATIENCE_MS = 8000;

export async function readOrRecall<T>(path: string, query?: Query): Promise<T> {
  const url = apiUrl(path, query);
  try {
    const answer = await api<T>('GET', path, { query, signal: AbortSignal.timeout(PATIENCE_MS) });
    await rememberAnswer(url, answer);
    return answer;
  } catch (error) {
    const remembered = isTemporary(error) ? await recallAnswer<T>(url) : undefined;
    if (remembered === undefined) throw error;
    return remembered;
  }
}

/** Reads from the API. A null path waits. */
export function useApi<T>(path: string | null, options: ReadOptions = {}): UseQueryResult<T> {
  const { query, keepPrevious, offline, refetchMs } = options;
  const { language } = useLanguage();
  return useQuery({
    queryKey: [path, query, language],
    enabled: path !== null,
    queryFn: ({ signal }) =>
      offline ? readOrRecall<T>(path ?? '', query) : api<T>('GET', path ?? '', { query, signal }),
    // A change of language must not take the page, and what was typed on it, away.
    placeholderData: (previous, earlier) =>
      keepPrevious || JSON.stringify(earlier?.queryKey.slice(0, 2)) === JSON.stringify([path, query])
        ? keepPreviousData(previous)
        : undefined,
    refetchInterval: refetchMs,
  });
}

/** Changes something on the server, one request at a time, and then reads again whatever is on the screen. */
export function useChange<Input = void, Output = unknown>(
  change: (input: Input) => Promise<Output>,
  onDone?: (output: Output) => void,
): UseMutationResult<Output, Error, Input> {
  const queries = useQueryClient();
  // `isPending` reaches a button a moment late, so a busy device lets both clicks of a double click through.
  const isSending = useRef(false);
  const mutation = useMutation<Output, Error, Input>({
    mutationFn: async (input) => {
      try {
        return await change(input);
      } finally {
        isSending.current = false;
      }
    },
    onSuccess: (output) => {
      onDone?.(output);
      return queries.invalidateQueries();
    },
  });
  const mutate: typeof mutation.mutate = (...request) => {
    if (isSending.current) return;
    isSending.current = true;
    mutation.mutate(...request);
  };
  return { ...mutation, mutate };
}
