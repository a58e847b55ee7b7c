import { InputError } from './message';

export type Attempt<T> = { value: T; error?: undefined } | { value?: undefined; error: InputError };

/** Half-typed input is the normal state of a live preview, so its error is a value to show. */
export function attempt<T>(compute: () => T): Attempt<T> {
  try {
    return { value: compute() };
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}
