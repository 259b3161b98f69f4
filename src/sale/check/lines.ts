/** Reads the lines of an audit file, and checks that they form one chain. */
import { parseWith } from '../../engine/market/parse-with.js';
import { isKnownEngine } from '../../engine/versions/engines.js';
import { sha256, type ChainEnd } from '../record/chain.js';
import {
  AUDIT_FORMAT,
  AUDIT_VERSION,
  entrySchema,
  headerSchema,
  type AuditEntry,
  type AuditHeader,
} from '../record/entries.js';
import { insist, Uncheckable } from './discrepancy.js';

export const notAnAuditFile = (): Uncheckable =>
  new Uncheckable('line 1', `this is not an audit file, which begins {"format":"${AUDIT_FORMAT}"`);

export function readHeader(line: string): AuditHeader {
  const json = parseObject(line);
  if (json?.format !== AUDIT_FORMAT) throw notAnAuditFile();
  if (Number(json.version) > AUDIT_VERSION) {
    throw new Uncheckable('line 1', `version ${Number(json.version)} needs a later Sibyl`);
  }
  if (typeof json.engine === 'string' && !isKnownEngine(json.engine)) {
    const engine = JSON.stringify(json.engine.slice(0, 20));
    throw new Uncheckable(
      'line 1',
      `this Sibyl cannot check engine ${engine}; it needs a later one`,
    );
  }
  return parseWith(headerSchema, json, '');
}

/** The entry that follows `end`, and the chain's end after it. */
export function readEntry(line: string, end: ChainEnd): { entry: AuditEntry; end: ChainEnd } {
  const json = parseObject(line);
  insist(json, 'this line is not an entry');
  const { hash, ...body } = json;
  const entry = parseWith(entrySchema, body, '');
  const due = { seq: end.seq + 1, lastHash: sha256(end.lastHash + JSON.stringify(body)) };
  insist(entry.seq === due.seq, `entry ${due.seq} should come next, and this is ${entry.seq}`);
  insist(hash === due.lastHash, 'its hash is wrong: it, or an entry before it, was changed');
  return { entry, end: due };
}

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const json = JSON.parse(text);
    // Nesting too deep to write out again fails here, and not in the middle of a check.
    return JSON.stringify(json).startsWith('{') ? json : undefined;
  } catch {
    return undefined;
  }
}
