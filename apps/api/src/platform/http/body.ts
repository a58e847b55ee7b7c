import { applyDecorators } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Problem } from './problem';

/** JSON is parsed up front. Any other body stays unread until a route has let its caller in and asks for it. */
export function registerBodyParsers(server: FastifyInstance): void {
  const parseJson = server.getDefaultJsonParser('error', 'error');
  server.removeAllContentTypeParsers();
  server.addContentTypeParser<string>('application/json', { parseAs: 'string' }, (request, text, done) => {
    if (text === '') done(null, undefined);
    else void parseJson(request, text, done);
  });
  server.addContentTypeParser('*', (_request, _stream, done) => done(null, undefined));
  server.addHook('onRoute', (route) => {
    if (route.config && 'jsonBytes' in route.config) route.bodyLimit = Number(route.config.jsonBytes);
  });
  server.addHook('onRequest', ({ routeOptions, raw }, _reply, done) => {
    if ('ignoresContentType' in routeOptions.config) raw.headers['content-type'] = 'application/octet-stream';
    done();
  });
}

/** For a route that tells a file's format from its content, whatever a measuring machine calls it. */
export const IgnoreContentType = (): MethodDecorator => RouteConfig({ ignoresContentType: true });

/** For a route whose JSON may be larger than the others'. */
export const JsonLimit = (jsonBytes: number): MethodDecorator => RouteConfig({ jsonBytes });

/** Documents a route whose body is a file. */
export const FileBody = (): MethodDecorator =>
  applyDecorators(
    ApiConsumes('application/octet-stream'),
    ApiBody({ schema: { type: 'string', format: 'binary' } }),
  );

/** The file that is a request's body. */
export async function readFileBody(request: FastifyRequest, maxBytes: number): Promise<Buffer> {
  const tooLarge = new Problem(413, 'request.tooLarge', { megabytes: Math.floor(maxBytes / 2 ** 20) });
  if (request.body !== undefined) throw new Problem(415, 'request.fileExpected');
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  // Leaving the loop must not destroy the socket, or the refusal could not be sent.
  for await (const chunk of request.raw.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A Content-Disposition header that carries any file name as text (RFC 6266). */
export function contentDisposition(kind: 'inline' | 'attachment', fileName: string): string {
  const safe = fileName.replace(/[\p{Cc}\p{Cs}/\\:*?"<>|%]/gu, '_');
  const encoded = encodeURIComponent(safe).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `${kind}; filename="${safe.replace(/[^ -~]|;/g, '_')}"; filename*=UTF-8''${encoded}`;
}
