import { STATUS_CODES } from 'node:http';
import { LIMITS, type ProblemDocument } from '@gearcheck/contracts';
import { type Language, pickLanguage } from '@gearcheck/messages';
import { describeOnServer } from '@gearcheck/messages/server';
import { InputError } from '@gearcheck/tolerance';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { isLockedOut, isTooSlow, isUnavailable, isUnstorable } from '../database/failures';
import { isRefusal, Problem, refusalProblem } from './problem';

function fromFramework(status: number, bodyLimit: number = LIMITS.jsonBytes): Problem {
  if (status === 404) return new Problem(404, 'request.noRoute');
  if (status === 413) return new Problem(413, 'request.tooLarge', { megabytes: bodyLimit / 2 ** 20 });
  return new Problem(status, 'request.malformed');
}

function toProblem(error: unknown, bodyLimit?: number): Problem {
  if (isRefusal(error)) return refusalProblem(error);
  if (error instanceof HttpException && error.getStatus() < 500)
    return fromFramework(error.getStatus(), bodyLimit);
  if (isLockedOut(error)) return new Problem(503, 'server.lockedOut');
  if (isTooSlow(error)) return new Problem(503, 'server.tooSlow');
  if (isUnavailable(error)) return new Problem(503, 'server.databaseDown');
  if (isUnstorable(error)) return new Problem(400, 'request.unstorable');
  return new Problem(500, 'server.fault');
}

export function problemDocument(error: unknown, language: Language, bodyLimit?: number): ProblemDocument {
  const { status, code, params, field } = toProblem(error, bodyLimit);
  return {
    type: `urn:gearcheck:problem:${code}`,
    title: STATUS_CODES[status] ?? '',
    status,
    code,
    detail: describeOnServer({ code, params }, language),
    params,
    ...(error instanceof InputError ? error.location : { field }),
  };
}

/** For what Fastify refuses before any route sees it, such as an address that cannot be decoded. */
export function refuseMalformed(_error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const document = problemDocument(fromFramework(400), pickLanguage(request.headers['accept-language']));
  void reply.status(400).type('application/problem+json').send(document);
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly onFault: (error: unknown) => void) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<FastifyRequest>();
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const language = pickLanguage(request.headers['accept-language']);
    const document = problemDocument(error, language, request.routeOptions.bodyLimit);
    this.onFault(error);
    if (document.status >= 500) request.log.error({ err: error }, document.code);
    if (reply.raw.headersSent) return void reply.raw.destroy();
    if (document.status === 503 || document.status === 429)
      reply.header('retry-after', Number(document.params.seconds ?? 5));
    reply
      .removeHeader('content-disposition')
      .status(document.status)
      .type('application/problem+json')
      .send(document);
  }
}
