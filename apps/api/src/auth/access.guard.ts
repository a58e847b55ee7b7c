import { message, joinMessages } from '@gearcheck/tolerance';
import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import { Database } from '../platform/database/database.service';
import { Groups } from '../platform/database/groups';
import { Problem } from '../platform/http/problem';
import { ACCESS, type Access, type Actor, type ActorRequest } from '../platform/http/route';
import { hashToken } from '../platform/secrets';
import { isCrossSiteWrite } from './cross-site';

export const SESSION_COOKIE = 'gearcheck_session';

const HASHES = 'ANY (ARRAY(SELECT json_array_elements_text($1)))';

const viaSession = (hash: string, until: string): string =>
  `SELECT ${hash} AS hash, u.id, u.name, u.roles FROM sessions s JOIN users u ON u.id = s.user_id
    WHERE ${hash} = ${HASHES} AND ${until} > now() AND NOT u.disabled`;

const FIND_ACTORS: Record<Actor['credential'], string> = {
  cookie: viaSession('s.token_hash', 's.expires_at'),
  delivery: viaSession('s.delivery_hash', 's.delivers_until'),
  // A machine's key inspects, whatever else its account may do.
  apiKey: `SELECT k.key_hash AS hash, u.id, u.name, ARRAY['inspector'] AS roles
    FROM api_keys k JOIN users u ON u.id = k.user_id
    WHERE k.key_hash = ${HASHES} AND k.revoked_at IS NULL AND NOT u.disabled AND 'inspector' = ANY (u.roles)`,
};

function credentialOf({ headers, cookies }: FastifyRequest, access: Access): [Actor['credential'], string?] {
  const [scheme = '', token] = headers.authorization?.split(' ') ?? [];
  if (scheme.toLowerCase() === 'bearer') return ['apiKey', token];
  if (scheme.toLowerCase() === 'delivery') return ['delivery', access.delivery ? token : undefined];
  return ['cookie', cookies[SESSION_COOKIE]];
}

/** It needs no database, so Prometheus can still learn that the database is down. */
function isMetricsToken(token: string | undefined): boolean {
  const expected = process.env.GEARCHECK_METRICS_TOKEN;
  return !!token && !!expected && hashToken(token) === hashToken(expected);
}

@Injectable()
export class AccessGuard implements CanActivate {
  /** Nothing is remembered: each request is checked by a query that began after it arrived. */
  private readonly lookUps: Record<Actor['credential'], Groups<string, Actor>> = {
    cookie: new Groups((tokens) => this.identify('cookie', tokens)),
    delivery: new Groups((tokens) => this.identify('delivery', tokens)),
    apiKey: new Groups((tokens) => this.identify('apiKey', tokens)),
  };

  constructor(
    private readonly reflector: Reflector,
    private readonly database: Database,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<ActorRequest>();
    const access = this.reflector.get<Access | undefined>(ACCESS, context.getHandler());
    if (!access) throw new Problem(403, 'access.undeclared');
    if (isCrossSiteWrite(request)) throw new Problem(403, 'access.crossSite');
    const { allow } = access;
    if (allow === 'public') return true;

    const [credential, token] = credentialOf(request, access);
    if (access.metricsToken && credential === 'apiKey' && isMetricsToken(token)) return true;
    const actor = token && (await this.lookUps[credential].ask(token));
    if (!actor) throw new Problem(401, 'access.signIn');
    request.actor = actor;
    if (allow === 'signedIn' || allow.some((role) => actor.roles.includes(role))) return true;
    throw new Problem(403, 'access.role', {
      roles: joinMessages(allow.map((role) => message(`role.${role}`))),
    });
  }

  private async identify(credential: Actor['credential'], tokens: string[]): Promise<(Actor | undefined)[]> {
    const hashes = tokens.map(hashToken);
    const { rows } = await this.database.pool.query<Omit<Actor, 'credential'> & { hash: string }>({
      name: `actors-by-${credential}`,
      text: FIND_ACTORS[credential],
      values: [JSON.stringify(hashes)],
    });
    const actors = new Map(rows.map(({ hash, id, name, roles }) => [hash, { id, name, roles, credential }]));
    return hashes.map((hash) => actors.get(hash));
  }
}
