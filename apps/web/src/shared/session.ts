import type { NewSession, Session } from '@gearcheck/contracts';
import type { Role } from '@gearcheck/contracts/constants';
import { createContext, use, useMemo } from 'react';
import { recall } from './device-store';
import { serverNow } from './server-clock';

/** The delivery token comes only with a sign-in made on this device. */
export type DeviceSession = Session & Partial<NewSession>;

export interface SignedIn extends DeviceSession {
  /** Whether the user has one of these roles. */
  may: (...roles: Role[]) => boolean;
  signOut: () => void;
  /** Takes in a new sign-in, or changed settings. */
  update: (change: Partial<NewSession>) => void;
}

export const SessionContext = createContext<SignedIn | null>(null);

export const rememberedSession = (): DeviceSession | undefined => recall<DeviceSession>('session');

export function useSession(): SignedIn {
  const session = use(SessionContext);
  if (!session) throw new Error('useSession needs a signed-in user');
  return session;
}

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
