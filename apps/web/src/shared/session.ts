import type { NewSession, Session } from '@gearcheck/contracts';
import type { Role } from '@gearcheck/contracts/constants';
import { createContext, use } from 'react';
import { recall } from './device-store';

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
