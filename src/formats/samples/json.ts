import { InputError } from '../../engine/errors.js';
import { parseValuationSpec } from '../../engine/market/schema.js';
import type { AmountSpec, ValuationSpec } from '../../engine/market/spec.js';
import { quoted } from '../reading/cells.js';
import type { Clause, Collector, Draft } from './values/collector.js';
import { PREVIEW_ROWS } from './columns/header.js';
import { NOT_SOLD } from './values/item-names.js';
import { BadRow } from './report/notes.js';
import { NumberReader } from './values/numbers.js';
import { readLastSale } from './prices/price-list-json.js';

const PREVIEW_LENGTH = 300;

const field = (object: unknown, key: string): unknown =>
  (object as Record<string, unknown> | null | undefined)?.[key];

/** Reads a list of valuations or of SATS bidders, bare or as `sibyl import --json` prints it. */
export function readJson(json: unknown, collector: Collector): void {
  const { options, notes, found } = collector;
  if (field(json, 'lastSale')) return readLastSale(field(json, 'lastSale'), collector);
  const entries = field(json, 'samples') ?? json;
  if (!Array.isArray(entries)) {
    const hint = field(json, 'segments') ? '; it looks like a market file' : '';
    throw new InputError(options.name, `is not a list of valuations or of SATS bidders${hint}`);
  }
  const isSats = entries.some((entry) => field(field(field(entry, 'bids'), '0'), 'licenses'));
  found.layout = isSats ? 'sats' : 'valuations';
  found.preview.rows = entries
    .slice(0, PREVIEW_ROWS)
    .map((entry, at) => ({ row: at + 1, cells: [JSON.stringify(entry).slice(0, PREVIEW_LENGTH)] }));
  notes.unit = 'entry';
  const numbers = new NumberReader({ decimalMark: options.decimalMark });
  entries.forEach((entry, at) =>
    notes.onRow(at + 1, () => {
      collector.add(draftOf(checked(isSats ? fromSats(entry) : entry), numbers, collector));
    }),
  );
}

function fromSats(bidder: unknown): unknown {
  const bids = field(bidder, 'bids');
  if (!Array.isArray(bids)) throw new BadRow('has no list of bids');
  // SATS may list the empty bundle, which is worth nothing.
  const onSomething = bids.filter((bid) => field(field(bid, 'licenses'), 'length') !== 0);
  return {
    bids: onSomething.map((bid) => ({ items: field(bid, 'licenses'), value: field(bid, 'value') })),
  };
}

function checked(entry: unknown): ValuationSpec {
  try {
    return parseValuationSpec(entry, '');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new BadRow(error.message);
  }
}

function draftOf(spec: ValuationSpec, numbers: NumberReader, collector: Collector): Draft {
  const fixed = (amount: AmountSpec): number => {
    if (typeof amount !== 'object') return numbers.read(amount);
    throw new BadRow('has a random amount, which only a market file may have');
  };
  if (spec.scale !== undefined) throw new BadRow('has a scale, which only a market file may have');
  const kind = spec.bids ? 'bids' : spec.additive ? 'additive' : spec.xos ? 'xos' : 'unitDemand';
  const draft: Draft = { kind, weight: spec.weight };
  if (spec.budget !== undefined) draft.budget = collector.amount(fixed(spec.budget));

  for (const { items, value } of spec.bids ?? []) {
    const bundle = items.map((id) => collector.names.item(id));
    collector.addBid(
      draft,
      collector.bid(bundle, () => fixed(value)),
    );
  }
  if (kind === 'bids') return draft;
  draft.clauses = (kind === 'xos' ? spec.xos! : [spec[kind]!]).map((amounts): Clause => {
    const values = new Map<number, number>();
    for (const [id, amount] of Object.entries(amounts)) {
      const item = collector.names.item(id);
      if (values.has(item)) throw new BadRow(`values ${quoted(id)} twice`);
      if (item === NOT_SOLD) draft.trimmed = true;
      else values.set(item, collector.amount(fixed(amount)));
    }
    return [...values];
  });
  return draft;
}
