// This server runs code, so no other site in the browser may reach it or be let into its pages.
import type { HttpBindings } from '@hono/node-server';
import type { MiddlewareHandler } from 'hono';

export interface Environment {
  Bindings: HttpBindings;
}

/** The code editor writes one style sheet, which the nonce lets in. */
export function contentPolicy(styleNonce?: string): string {
  const styles = `style-src 'self'${styleNonce ? ` 'nonce-${styleNonce}'` : ''}`;
  return `default-src 'none'; script-src 'self'; ${styles}; connect-src 'self'; font-src data:; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
}

export const ownPageOnly: MiddlewareHandler<Environment> = async (context, next) => {
  context.header('Content-Security-Policy', contentPolicy());
  context.header('X-Content-Type-Options', 'nosniff');
  context.header('Cross-Origin-Resource-Policy', 'same-origin');
  context.header('Referrer-Policy', 'no-referrer');
  context.header('Cache-Control', 'no-store');
  const { headers, socket, method } = context.env.incoming;
  const { host = '', origin, 'sec-fetch-site': site = 'same-origin', 'content-type': type = '' } = headers;
  // A foreign name that has been pointed at 127.0.0.1 shows in Host.
  const ownHosts = ['127.0.0.1', 'localhost'].map(
    (name) => new URL(`http://${name}:${socket.localPort}`).host,
  );
  if (!ownHosts.includes(host))
    return context.json({ error: `This server answers only as ${ownHosts.join(' or ')}.` }, 403);
  const isForeign =
    (origin !== undefined && origin !== `http://${host}`) ||
    (context.req.path !== '/' && site !== 'same-origin' && site !== 'none');
  if (isForeign) return context.json({ error: 'Requests from other sites are refused.' }, 403);
  // No form can send this type, and a script on another site would have to ask first.
  if (method === 'POST' && !/^application\/json\b/.test(type))
    return context.json({ error: 'Send application/json.' }, 415);
  return next();
};
