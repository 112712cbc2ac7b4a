import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { RequestHandler } from 'express';
import helmet from 'helmet';

type Gate = (headers: IncomingHttpHeaders) => boolean;

export interface Access {
  readonly admits: Gate;
  /** Whether whoever offers this token may control runs, and read and write files. */
  trusts(offered: unknown): boolean;
}

export function accessFor(boundTo: string, token: string | null): Access {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return {
    admits: gateFor(boundTo),
    trusts: (offered) =>
      token === null || (typeof offered === 'string' && timingSafeEqual(digest(offered), digest(token))),
  };
}

/** Says of each message whether it is within the rate. */
export function rateLimit(perSecond: number, atOnce: number): () => boolean {
  let credit = atOnce;
  let countedAt = performance.now();
  return () => {
    const now = performance.now();
    credit = Math.min(credit + ((now - countedAt) / 1000) * perSecond, atOnce);
    countedAt = now;
    if (credit < 1) return false;
    credit--;
    return true;
  };
}

/**
 * Admits only our own page. Another site betrays itself by its Origin or, when it has pointed its own name
 * at this machine (DNS rebinding), by its Host. An address in figures cannot be rebound.
 */
function gateFor(boundTo: string): Gate {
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
