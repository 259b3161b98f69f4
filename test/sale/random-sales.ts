/** Sales in which anything may be tried at any time, allowed or not. */
import fc from 'fast-check';
import type { Command } from '../../src/sale/commands/commands.js';
import { Refusal } from '../../src/sale/refusal.js';
import type { Step } from '../../src/sale/steps/step.js';
import { START, type MemorySale } from './memory-sale.js';

const values = [10, 20, 30, 40].map((a) => ({ additive: { a, b: 50 - a } }));
const base = {
  currency: 'USD',
  items: [
    { id: 'a', stock: 4, reserve: 1 },
    { id: 'b', stock: 3 },
  ],
  limits: [{ items: ['a', 'b'], max: 6 }],
  segments: ['x', 'y'].map((id) => ({ id, count: 3, values })),
  policy: { kind: 'optimal' },
};

const roomForThree = {
  items: base.items.map((item) => ({ ...item, stock: 6 })),
  limits: [{ items: ['a', 'b'], max: 10 }],
};

export const SALES: [string, object, object][] = [
  ['first come', base, {}],
  ['a random order', base, { queueOrder: 'random', keepsLodgedValues: true }],
  ['a fixed order', { ...base, order: [...'xyyxxy'] }, {}],
  [
    'learning by the clock',
    { ...base, learning: true, pricing: { step: 1 } },
    { closesAt: START + 3e6 },
  ],
  ['parallel turns', { ...base, ...roomForThree, parallelTurns: 3, maxUnitsPerBidder: 2 }, {}],
  ['a draw', base, { format: 'draw', staysOpen: true, payWithinSeconds: 100 }],
  ['a queue that stays open', base, { staysOpen: true, payWithinSeconds: 100 }],
  [
    'a walk-in sale that learns',
    { ...base, learning: true },
    { format: 'walk-in', staysOpen: true, payWithinSeconds: 100, closesAt: START + 3e6 },
  ],
];

const WEIGHTS = {
  ...{ invite: 4, join: 12, lodge: 4, leave: 1, quote: 3, choose: 10 },
  ...{ open: 4, pause: 1, resume: 4, skip: 1, edit: 1, end: 1 },
  ...{ revoke: 1, reissue: 1, 'create-link': 1, 'use-link': 2, 'revoke-link': 1 },
  ...{ pay: 2, void: 2, adjust: 2, readmit: 2, amend: 1, erase: 1 },
};
const KINDS = Object.entries(WEIGHTS).flatMap(([kind, weight]) => Array(weight).fill(kind));
const BUNDLES = [[], ['a'], ['b'], ['a', 'b'], ['a', 'a'], ['b', 'b', 'b', 'b']];

const move = fc.record({ kind: fc.constantFrom(...KINDS), who: fc.nat(999), what: fc.nat(999) });
const moment = fc.record({
  seconds: fc.constantFrom(0, 0, 1, 1, 20, 20, 60),
  outageMs: fc.constantFrom(...Array(15).fill(0), 30_000),
  moves: fc.array(move, { maxLength: 3 }),
});
export const moments = fc.noBias(fc.array(moment, { maxLength: 120, size: 'max' }));

type ValueOf<T> = T extends fc.Arbitrary<infer Value> ? Value : never;

/** One step, in which each move that the rules refuse is passed over. */
export function play(sale: MemorySale, { seconds, outageMs, moves }: ValueOf<typeof moment>): Step {
  sale.now += seconds * 1000;
  return sale.step((step) => {
    for (const each of moves) {
      try {
        step.run(commandOf(sale, step, each));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }
  }, outageMs);
}

function commandOf(
  memory: MemorySale,
  { sale }: Step,
  { kind, who, what }: ValueOf<typeof move>,
): Command {
  const pick = <T>(list: Iterable<T>, at = who): T | undefined => {
    const all = [...list];
    return all[at % all.length];
  };
  const segment = pick('xy', what)!;
  const id = memory.newId();
  const invitee = { id, name: `Name ${id}`, tokenHash: `token ${id}` };
  const link = pick(sale.links.rows())?.id ?? id;
  const bidder = pick(sale.bidders.rows())?.id ?? id;
  switch (kind) {
    case 'invite':
      return { type: kind, segment, count: 1, invitees: [invitee] };
    case 'join':
      return { type: kind, bidder, valuation: null };
    case 'lodge':
      return { type: 'join', bidder, valuation: { unitDemand: { a: what % 50, b: 7.77 } } };
    case 'quote':
    case 'choose': {
      const turn = pick(sale.turns.rows());
      const holder = turn && who % 8 > 0 ? turn.bidderId : bidder;
      return { type: kind, bidder: holder, offer: turn?.id ?? id, items: pick(BUNDLES, what)! };
    }
    case 'edit': {
      const settings = what % 2 ? { turnSeconds: 30 } : { keepsLodgedValues: who % 2 === 0 };
      return { type: kind, changes: settings, settings };
    }
    case 'open':
      // A draw that opens at once has nobody in it.
      return { type: sale.auction.format === 'draw' && sale.queue.size < 3 ? 'resume' : kind };
    case 'end':
      return { type: what % 4 > 0 ? 'resume' : who % 2 ? 'close' : 'cancel' };
    case 'pay':
    case 'void': {
      const { order } = pick([...sale.bidders.rows()].filter((each) => each.order)) ?? {};
      const named = { bidder: order?.bidderId ?? bidder, offer: order?.id ?? id };
      return { type: kind, by: 'seller', ...named, reason: `Name ${id}` };
    }
    case 'readmit': {
      const done = pick([...sale.bidders.rows()].filter(({ status }) => status === 'done'));
      return { type: kind, bidder: done?.id ?? bidder };
    }
    case 'adjust':
      return { type: kind, item: pick('ab')!, change: pick([-2, -1, 1, 2], what)! };
    case 'amend':
      return { type: kind, bidder, name: `Name ${id}`, email: `name-${id}@example.com` };
    case 'create-link':
      return { type: kind, link: id, segment, cap: 2, tokenHash: `token ${id}` };
    default:
      return { type: kind, bidder, link, invitee, tokenHash: `token ${id}` };
  }
}
