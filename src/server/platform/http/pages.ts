import express, { type RequestHandler, type Router } from 'express';
import { packagePath } from '../../../package-root.js';
import { allowOwnFrames } from './security-headers.js';

/** Serves the built client. Its pages hold no data: that comes from routes with access rules. */
export function pages(): Router {
  const root = packagePath('dist/client');
  const page =
    (file: string): RequestHandler =>
    (_, response) =>
      response.sendFile(file, { root, headers: { 'Cache-Control': 'no-cache' } });
  return express
    .Router()
    .get('/', (_, response) => response.redirect('/admin'))
    .get('/admin{/*path}', page('admin.html'))
    .get(['/b', '/join', '/demo'], page('bidder.html'))
    .get('/preview', allowOwnFrames, page('bidder.html'))
    .get('/favicon.svg', page('favicon.svg'))
    .use('/assets', express.static(`${root}/assets`, { immutable: true, maxAge: '1y' }));
}
