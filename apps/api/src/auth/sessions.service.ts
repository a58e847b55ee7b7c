import type { Credentials, NewSession, PasswordChange, Session } from '@gearcheck/contracts';
import { InputError } from '@gearcheck/tolerance';
import { Injectable } from '@nestjs/common';
import { audit } from '../audit/audit';
import { Database } from '../platform/database/database.service';
import { Problem } from '../platform/http/problem';
import type { Actor } from '../platform/http/route';
import { SettingsService } from '../settings/settings.service';
import { presentUser, UsersService } from '../users/users.service';
import { PasswordCheck } from './password-check.service';
import { hashToken, newToken } from '../platform/secrets';

const HOUR_MS = 3_600_000;
export const SIGN_IN_MS = 12 * HOUR_MS;
const DELIVERY_MS = 30 * 24 * HOUR_MS;
/** The trail is never erased, so an address that tries made-up logins may add only so much to it in an hour. */
const UNKNOWN_LOGINS_NOTED = 20;

export interface StartedSession {
  token: string;
  session: NewSession;
}

@Injectable()
export class SessionsService {
  constructor(
    private readonly database: Database,
    private readonly passwords: PasswordCheck,
    private readonly settings: SettingsService,
    private readonly users: UsersService,
  ) {}

  async signIn({ login, password }: Credentials, address: string): Promise<StartedSession> {
    const user = await this.database.prisma.user.findUnique({ where: { login } });
    // What names no account may be a password typed into the wrong field: too little of it is kept to guess it from.
    const counted = user?.login ?? `? ${hashToken(login).slice(0, 3)}`;
    const passes = await this.passwords.passes(
      counted,
      address,
      user?.disabled ? undefined : user?.passwordHash,
      password,
    );
    if (user && passes) return this.admit(user.id, address);
    await this.noteRefusal(user?.login, address);
    throw new Problem(401, 'signIn.wrong');
  }

  async admit(userId: string, address: string): Promise<StartedSession> {
    const started = await this.start(userId);
    const { user } = started.session;
    await audit(this.database.pool, user, 'session.started', user.login, { address });
    return started;
  }

  private async noteRefusal(login: string | undefined, address: string): Promise<void> {
    const { pool, prisma } = this.database;
    if (login) return audit(pool, null, 'session.refused', login, { address });
    const noted = await prisma.auditEvent.count({
      where: {
        at: { gt: new Date(Date.now() - HOUR_MS) },
        action: 'session.unknownLogin',
        details: { equals: { address } },
      },
    });
    if (noted < UNKNOWN_LOGINS_NOTED) await audit(pool, null, 'session.unknownLogin', '', { address });
  }

  private async start(userId: string): Promise<StartedSession> {
    const token = newToken();
    const deliveryToken = newToken();
    const now = Date.now();
    const { session: sessions } = this.database.prisma;
    await sessions.deleteMany({ where: { userId, deliversUntil: { lt: new Date(now) } } });
    await sessions.create({
      data: {
        userId,
        tokenHash: hashToken(token),
        deliveryHash: hashToken(deliveryToken),
        expiresAt: new Date(now + SIGN_IN_MS),
        deliversUntil: new Date(now + DELIVERY_MS),
      },
    });
    return { token, session: { ...(await this.describe(userId)), deliveryToken } };
  }

  async describe(userId: string): Promise<Session> {
    const user = await this.database.prisma.user.findUniqueOrThrow({ where: { id: userId } });
    return { user: presentUser(user), settings: await this.settings.read() };
  }

  /** The row stays, so that what the user left in the device's queue is still delivered. */
  async signOut(actor: Actor, address: string, token = ''): Promise<void> {
    const { count } = await this.database.prisma.session.updateMany({
      where: { tokenHash: hashToken(token) },
      data: { expiresAt: new Date(0) },
    });
    if (count === 0) return;
    const { user } = await this.describe(actor.id);
    await audit(this.database.pool, user, 'session.ended', user.login, { address });
  }

  /** Ends every sign-in of the user, and starts a new one here. */
  async changePassword(
    actor: Actor,
    { current, password }: PasswordChange,
    address: string,
  ): Promise<StartedSession> {
    if (actor.credential !== 'cookie') throw new Problem(403, 'access.peopleOnly');
    const user = await this.database.prisma.user.findUniqueOrThrow({ where: { id: actor.id } });
    if (!(await this.passwords.passes(user.login, address, user.passwordHash, current))) {
      throw new InputError('signIn.wrongCurrent', {}, { field: 'current' });
    }
    await this.users.change(actor, actor.id, { password });
    return this.start(actor.id);
  }
}
