import { useMemo } from 'react';
import { useSession } from '../../shared/session';

/** The plant's date at an instant, as YYYY-MM-DD. */
export function usePlantDay(): (instant: string) => string {
  const { timeZone } = useSession().settings;
  return useMemo(() => {
    const format = new Intl.DateTimeFormat('sv', { timeZone });
    return (instant) => format.format(new Date(instant));
  }, [timeZone]);
}
