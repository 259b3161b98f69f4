/** Work on request bodies that runs in a process of the AnalysisService. */
import { packed } from '../analysis/packed-list.js';
import { parseJsonBody } from './json-body.js';

/** A JSON body, with its lists of samples packed: its own, and those of the market in it. */
export function parseAndPack(bytes: Uint8Array): unknown {
  const body = parseJsonBody(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  pack(body, 'samples');
  for (const market of [member(body, 'market'), member(body, 'spec')]) {
    const segments = member(market, 'segments');
    for (const segment of Array.isArray(segments) ? segments : []) pack(segment, 'values');
  }
  return body;
}

const member = (holder: unknown, key: string): unknown =>
  (holder as Record<string, unknown> | null | undefined)?.[key];

function pack(holder: unknown, key: string): void {
  const list = member(holder, key);
  if (Array.isArray(list)) Object.assign(holder as object, { [key]: packed(list) });
}
