import { hash as digest, randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';

export const newToken = (): string => randomBytes(32).toString('base64url');

/** Tokens are 256 random bits, so a fast hash is enough to keep them out of the database. */
export const hashToken = (token: string): string => digest('sha256', token, 'base64url');

// The library's defaults are OWASP's: Argon2id with 19 MiB and two passes. NFC lets "й" match from any keyboard.
export const hashPassword = (password: string): Promise<string> => hash(password.normalize());

/** An unknown login costs as much time as a wrong password. */
export async function passwordMatches(passwordHash: string | undefined, password: string): Promise<boolean> {
  if (passwordHash !== undefined) return verify(passwordHash, password.normalize());
  await hashPassword(password);
  return false;
}
