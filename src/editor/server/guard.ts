/** Any page that the user visits can send requests to this machine, so each must prove that it is ours. */
import { timingSafeEqual } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { Failure } from '../../diagnostics/diagnostic';

const HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    ...['script', 'style', 'img', 'connect'].map((kind) => `${kind}-src 'self'`),
    ...['base-uri', 'form-action', 'frame-ancestors'].map((name) => `${name} 'none'`),
    "require-trusted-types-for 'script'",
  ].join('; '),
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-store',
};

export const withHeaders: MiddlewareHandler = async (context, next) => {
  await next();
  for (const [name, value] of Object.entries(HEADERS)) context.header(name, value);
};

/** Another name for this machine may be a stranger's, pointed here by DNS. */
export function ownOriginOnly(port: () => number): MiddlewareHandler {
  return ({ req }, next) => {
    const [host, origin] = [req.header('Host'), req.header('Origin')];
    const isOwn = [`127.0.0.1:${port()}`, `localhost:${port()}`].includes(host ?? '');
    if (isOwn && (origin === undefined || origin === `http://${host}`)) return next();
    throw new Failure({
      code: 'foreign',
      message: `this request has a foreign ${isOwn ? 'Origin' : 'Host'}`,
    });
  };
}

export function withToken(token: string): MiddlewareHandler {
  const wanted = Buffer.from(`Bearer ${token}`);
  return ({ req }, next) => {
    const given = Buffer.from(req.header('Authorization') ?? '');
    if (given.length === wanted.length && timingSafeEqual(given, wanted)) return next();
    throw new Failure({
      code: 'no-token',
      message: 'this request lacks the token',
      remedy: 'open the address that potsmith edit printed',
    });
  };
}
