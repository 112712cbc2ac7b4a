import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { RequestHandler } from 'express';
import helmet from 'helmet';

export type Gate = (headers: IncomingHttpHeaders) => boolean;

/**
 * Admits only our own page. Another site betrays itself by its Origin or, when it has pointed its own name
 * at this machine (DNS rebinding), by its Host. An address in figures cannot be rebound.
 */
export function gateFor(boundTo: string): Gate {
  const machine = hostname().toLowerCase();
  const names = new Set(['localhost', boundTo.toLowerCase(), machine, `${machine}.local`]);
  return ({ host, origin }) => {
    const asked = host === undefined ? null : URL.parse(`http://${host}`);
    if (!asked) return false;
    if (!names.has(asked.hostname) && isIP(asked.hostname.replace(/^\[|\]$/g, '')) === 0) return false;
    return origin === undefined || URL.parse(origin)?.host === asked.host;
  };
}

export function securityHeaders(): RequestHandler {
  const self = ["'self'"];
  const none = ["'none'"];
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: none,
        scriptSrc: self,
        styleSrc: self,
        fontSrc: self,
        imgSrc: self,
        connectSrc: self,
        baseUri: none,
        formAction: none,
        frameAncestors: none,
      },
    },
    // The page is served over plain HTTP.
    strictTransportSecurity: false,
  });
}
