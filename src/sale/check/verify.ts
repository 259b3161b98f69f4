import { InputError, PolicyError } from '../../engine/errors.js';
import { formatAmount } from '../../engine/market/money.js';
import type { CustomPolicy } from '../../engine/policies/custom/custom.js';
import { commitmentOf, sha256, type ChainEnd } from '../record/chain.js';
import type { AuditEntry, AuditHeader } from '../record/entries.js';
import { hasEnded } from '../state/auction.js';
import { committedMarket } from './committed-market.js';
import { Discrepancy, insist, Uncheckable } from './discrepancy.js';
import { notAnAuditFile, readEntry, readHeader } from './lines.js';
import { Replay } from './replay.js';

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
  /** Purchases that are not void, and their sum. */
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
  const check = new RecordCheck(options);
  const refute = (error: unknown): Refuted => {
    const isFault = [Discrepancy, InputError, PolicyError].some((kind) => error instanceof kind);
    if (!isFault || error instanceof Uncheckable) throw error;
    return { ok: false, line: check.line, reason: (error as Error).message };
  };
  for await (const line of lines) {
    const refuted = await check.read(line.trim()).catch(refute);
    if (refuted) return refuted;
  }
  return check.conclude().catch(refute);
}

class RecordCheck {
  /** The line that is being checked. */
  line = 0;
  private header?: AuditHeader;
  private opening?: { commitment: string; marketHash: string };
  private replay?: Replay;
  /** The replay needs the first offer and all before it, so those entries wait here. */
  private readonly held: { line: number; entry: AuditEntry }[] = [];
  private readonly unseenReceipts: Set<string>;
  private end: ChainEnd = { seq: 0, lastHash: '' };
  private quotes = 0;

  constructor(private readonly options: VerifyOptions) {
    this.unseenReceipts = new Set(options.receipts);
  }

  async read(text: string): Promise<void> {
    this.line++;
    if (text && this.header) await this.follow(text, this.header);
    else if (text) this.header = readHeader(text);
  }

  async conclude(): Promise<Verified> {
    if (!this.header) throw notAnAuditFile();
    const { auctionId, engine } = this.header;
    const unfinished = 'the record stops before the auction has ended';
    insist(this.opening, unfinished);
    const { auction, market } = (this.replay ?? (await this.startReplay(this.header))).sale;
    insist(hasEnded(auction), unfinished);
    const [receipt] = this.unseenReceipts;
    insist(receipt === undefined, `no turn in the record has the receipt ${receipt}`);
    return {
      ok: true,
      auctionId,
      engine,
      commitment: this.opening.commitment,
      lastHash: this.end.lastHash,
      entries: this.end.seq,
      offers: auction.tally.offers,
      quotes: this.quotes,
      sales: auction.tally.sales - (auction.tally.voids ?? 0),
      revenue: formatAmount(BigInt(auction.revenue), market.catalogue.decimals),
    };
  }

  private async follow(text: string, header: AuditHeader): Promise<void> {
    const { entry, end } = readEntry(text, this.end);
    this.end = end;
    if (entry.type === 'allocated') this.unseenReceipts.delete(end.lastHash);
    if (entry.type === 'quoted') this.quotes++;
    if (entry.type === 'opened') this.opening ??= this.checkOpening(header, entry);
    if (this.replay) return this.replay.follow(entry);
    this.held.push({ line: this.line, entry });
    if (entry.type === 'offered') this.replay = await this.startReplay(header);
  }

  private checkOpening(
    header: AuditHeader,
    entry: AuditEntry & { type: 'opened' },
  ): RecordCheck['opening'] {
    const marketHash = sha256(JSON.stringify(header.market ?? null));
    const commitment = commitmentOf(header, marketHash);
    insist(
      commitment === entry.commitment && header.engine === entry.engine,
      'the market, samples, seed or order of line 1 are not those committed to at opening',
    );
    const published = this.options.commitment ?? commitment;
    insist(commitment === published, `the record commits to ${commitment}, and not ${published}`);
    return { commitment, marketHash };
  }

  private async startReplay(header: AuditHeader): Promise<Replay> {
    insist(this.opening, 'an offer is made before the auction has opened');
    const { line: lastLine, held, opening, options } = this;
    const entries = held.map(({ entry }) => entry);
    this.line = 1;
    const { market, prices } = await committedMarket(
      header,
      opening.marketHash,
      entries,
      options.policies,
    );
    const replay = new Replay(header, market, prices, entries);
    for (const { line, entry } of held.splice(0)) {
      this.line = line;
      replay.follow(entry);
    }
    this.line = lastLine;
    return replay;
  }
}
