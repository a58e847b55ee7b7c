import type { FastifyInstance } from 'fastify';
import type { ActorRequest } from '../platform/http/route';

/** One JSON line for each write and each refusal. Headers, queries and bodies, where secrets travel, are never logged. */
export function logRequests(server: FastifyInstance): void {
  server.addHook('onResponse', (request: ActorRequest, reply, done) => {
    const { method, url, ip, actor } = request;
    const level = reply.statusCode < 400 && (method === 'GET' || method === 'HEAD') ? 'debug' : 'info';
    const line = {
      method,
      path: url.split('?')[0],
      status: reply.statusCode,
      ms: Math.round(reply.elapsedTime),
      address: ip,
      user: actor?.id,
    };
    request.log[level](line, 'request');
    done();
  });
}

/** Node prints warnings as prose, which would break a log of JSON lines. */
export function logWarnings(log: FastifyInstance['log']): void {
  process.removeAllListeners('warning').on('warning', ({ name, message }) => log.warn({ name }, message));
}
