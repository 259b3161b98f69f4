import { InputError, PolicyError } from '../../engine/errors.js';
import { createMarket } from '../../engine/market/market.js';
import { formatAmount } from '../../engine/market/money.js';
import { parseWith } from '../../engine/market/parse-with.js';
import type { CustomPolicy } from '../../engine/policies/custom/custom.js';
import { createPricer, ENGINE_VERSION } from '../../engine/pricing/pricer.js';
import { commitmentOf, EMPTY_CHAIN, sha256, type ChainEnd } from '../record/chain.js';
import {
  AUDIT_FORMAT,
  AUDIT_VERSION,
  entrySchema,
  headerSchema,
  type AuditEntry,
  type AuditHeader,
} from '../record/entries.js';
import { Discrepancy, insist, Replay } from './replay.js';

/** A file can only be checked against itself. These tie it to what bidders were shown. */
export interface VerifyOptions {
  commitment?: string;
  receipts?: string[];
  policies?: CustomPolicy[];
}

export interface Verified {
  ok: true;
  auctionId: string;
  engine: string;
  commitment: string;
  lastHash: string;
  entries: number;
  offers: number;
  quotes: number;
  sales: number;
  revenue: string;
}

export interface Refuted {
  ok: false;
  line: number;
  reason: string;
}

/** Checks an audit file, with no server. Throws only if it is no audit file that can be checked. */
export async function verifyRecord(
  lines: AsyncIterable<string> | Iterable<string>,
  options: VerifyOptions = {},
): Promise<Verified | Refuted> {
  const record = new RecordCheck(options);
  let line = 0;
  const refute = (error: unknown): Refuted => {
    const isFault = [Discrepancy, InputError, PolicyError].some((kind) => error instanceof kind);
    if (!isFault || error instanceof Uncheckable) throw error;
    return { ok: false, line, reason: (error as Error).message + record.caveat };
  };
  for await (const text of lines) {
    line++;
    const refuted = text.trim() && (await record.read(text.trim()).catch(refute));
    if (refuted) return refuted;
  }
  try {
    return record.conclude();
  } catch (error) {
    return refute(error);
  }
}

export class Uncheckable extends InputError {}

class RecordCheck {
  private header?: AuditHeader;
  private opened?: { replay: Replay; commitment: string; decimals: number };
  /** A draft's entries wait here until the market has proved to be the one committed to. */
  private readonly beforeOpening: AuditEntry[] = [];
  private readonly unseen: Set<string>;
  private end: ChainEnd = EMPTY_CHAIN;

  constructor(private readonly options: VerifyOptions) {
    this.unseen = new Set(options.receipts);
  }

  get caveat(): string {
    const engine = this.header?.engine ?? ENGINE_VERSION;
    if (!this.opened || engine === ENGINE_VERSION) return '';
    return ` (the auction was priced by engine ${engine}, and this is engine ${ENGINE_VERSION})`;
  }

  async read(text: string): Promise<void> {
    const json = parseObject(text);
    if (!this.header) return void (this.header = readHeader(json));
    insist(json, 'this line is not an entry');
    const { hash, ...body } = json;
    const entry = parseWith(entrySchema, body, '');
    const due = {
      seq: this.end.seq + 1,
      lastHash: sha256(this.end.lastHash + JSON.stringify(body)),
    };
    insist(entry.seq === due.seq, `entry ${due.seq} should come next, and this is ${entry.seq}`);
    insist(hash === due.lastHash, 'its hash is wrong: it, or an entry before it, was changed');
    this.end = due;
    if (entry.type === 'allocated') this.unseen.delete(due.lastHash);

    if (entry.type === 'opened' && !this.opened) await this.open(this.header, entry);
    if (this.opened) this.opened.replay.follow(entry);
    else this.beforeOpening.push(entry);
  }

  conclude(): Verified {
    if (!this.header) throw notAnAuditFile();
    const { auctionId, engine } = this.header;
    const status = this.opened?.replay.status;
    const hasEnded = status === 'closed' || status === 'cancelled';
    insist(this.opened && hasEnded, 'the record stops before the auction has ended');
    const [receipt] = this.unseen;
    insist(receipt === undefined, `no turn in the record has the receipt ${receipt}`);
    const { replay, commitment, decimals } = this.opened;
    return {
      ok: true,
      auctionId,
      engine,
      commitment,
      lastHash: this.end.lastHash,
      entries: this.end.seq,
      ...replay.totals,
      revenue: formatAmount(replay.totals.revenue, decimals),
    };
  }

  private async open(header: AuditHeader, entry: AuditEntry & { type: 'opened' }): Promise<void> {
    const commitment = commitmentOf(header, sha256(JSON.stringify(header.market ?? null)));
    insist(
      commitment === entry.commitment && header.engine === entry.engine,
      'the market, samples, seed or order of line 1 are not those committed to at opening',
    );
    const published = this.options.commitment ?? commitment;
    insist(commitment === published, `the record commits to ${commitment}, and not ${published}`);
    const market = createMarket(header.market);
    const { policies } = this.options;
    const pricer = await createPricer(market, { seed: header.seed, policies }).catch((error) => {
      if (!(error instanceof InputError) || !error.place.startsWith('policy')) throw error;
      const advice = "a seller's own policy is loaded with --policy-module";
      throw new Uncheckable('line 1', `${error.message} (${advice})`);
    });
    const replay = new Replay(pricer, header);
    for (const earlier of this.beforeOpening) replay.follow(earlier);
    this.opened = { replay, commitment, decimals: market.decimals };
  }
}

const notAnAuditFile = (): InputError =>
  new Uncheckable('line 1', `this is not an audit file, which begins {"format":"${AUDIT_FORMAT}"`);

function readHeader(json: Record<string, unknown> | undefined): AuditHeader {
  if (json?.format !== AUDIT_FORMAT) throw notAnAuditFile();
  if (Number(json.version) > AUDIT_VERSION) {
    throw new Uncheckable('line 1', `version ${Number(json.version)} needs a later Sibyl`);
  }
  return parseWith(headerSchema, json, '');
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
