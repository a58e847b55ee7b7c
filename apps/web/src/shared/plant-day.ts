import { useMemo } from 'react';
import { serverNow } from './server-clock';
import { useSession } from './session';

/** The plant's date at an instant, as YYYY-MM-DD. */
export function usePlantDay(): (instant: string | Date) => string {
  const { timeZone } = useSession().settings;
  return useMemo(() => {
    // Swedish writes a date as ISO 8601 does.
    const format = new Intl.DateTimeFormat('sv', { timeZone });
    return (instant) => format.format(new Date(instant));
  }, [timeZone]);
}

/** By the server's clock, since the device's may be wrong. */
export const usePlantToday = (): string => usePlantDay()(serverNow());
