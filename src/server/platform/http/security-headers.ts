import type { RequestHandler } from 'express';
import helmet from 'helmet';

/** Pages load nothing from elsewhere, run no inline script, and cannot be framed. */
export function securityHeaders(publicUrl?: string): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        // Mantine writes its theme into style elements. Styles can reach no other origin.
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    // Under `no-referrer`, browsers may send `Origin: null`, which the origin check would refuse.
    referrerPolicy: { policy: 'same-origin' },
    strictTransportSecurity: publicUrl?.startsWith('https:') ? { includeSubDomains: false } : false,
    xFrameOptions: { action: 'deny' },
  });
}

/** For the one page that the dashboard frames. It acts for nobody, so a click on it does nothing. */
export const allowOwnFrames: RequestHandler = (_, response, next) => {
  const policy = String(response.get('Content-Security-Policy'));
  response.set({
    'Content-Security-Policy': policy.replace("frame-ancestors 'none'", "frame-ancestors 'self'"),
    'X-Frame-Options': 'SAMEORIGIN',
  });
  next();
};
