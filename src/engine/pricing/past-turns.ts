/** Finds the situation that a list of past turns leads to, for a caller who keeps no other state. */
import { z } from 'zod';
import { InputError } from '../errors.js';
import {
  believeArrival,
  believeChoice,
  believedSituation,
  openingBelief,
  type Belief,
  type Clock,
} from '../learning/belief.js';
import { bundleOf } from '../market/bundle.js';
import { indexOfId, listIds } from '../market/catalogue.js';
import { parseWith } from '../market/parse-with.js';
import type { PastTurn, SaleSoFar, Situation } from '../market/situation.js';
import { fits, fullStock, without } from '../market/stock.js';
import type { Pricer } from './pricer.js';

/** A turn, as a user names it. */
export interface Arrival {
  /** The next in the market's order, or its only segment, unless given. */
  segment?: string;
  /** The share of the selling period that has gone, from 0 to 1. Without it, no count is learnt. */
  elapsed?: number;
  /** The turns that are over, in order. */
  after?: readonly FinishedTurn[];
}

export interface FinishedTurn {
  segment: string;
  items: readonly string[];
  /** False for a turn that ran out, which teaches nothing of values. */
  answered?: boolean;
  elapsed?: number;
}

export const elapsedSchema = z.number().min(0).max(1).optional();

const turnSchema = z.object({
  segment: z.string(),
  items: z.array(z.string()),
  answered: z.boolean().optional(),
  elapsed: elapsedSchema,
});

/** How messages name the arriving segment and each past turn. */
interface Places {
  segment: string;
  after(at: number): string;
}

/** A sale between two turns. */
type Progress = Omit<SaleSoFar, 'segment' | 'waiting'> & { belief?: Belief };

/** The sale after the first `length` of `turns`. Longer checkpoints of one sale share the list. */
interface Checkpoint {
  turns: FinishedTurn[];
  length: number;
  progress: Progress;
}

const CHECKPOINTS = 32;

/** It remembers where the last calls ended, so that each turn of a sale is priced only once. */
export class PastTurns {
  private readonly opening: Progress;
  private checkpoints: Checkpoint[] = [];

  constructor(
    private readonly pricer: Pricer,
    private readonly places: Places = { segment: 'segment', after: (at) => `after[${at}]` },
  ) {
    const { market } = pricer.setting;
    this.opening = {
      remaining: fullStock(market),
      served: market.segments.map(() => 0),
      history: pricer.needsHistory ? [] : undefined,
      belief: openingBelief(market),
    };
  }

  /** The situation of the arriving bidder, and what has been learnt with them counted. */
  at({ segment, elapsed, after = [] }: Arrival): {
    situation: Situation;
    belief?: Belief;
    clock?: Clock;
  } {
    return this.arrive(this.progressAfter(after), this.nextSegment(segment, after.length), elapsed);
  }

  private progressAfter(after: readonly FinishedTurn[]): Progress {
    const known = this.checkpoints
      .toSorted((a, b) => b.length - a.length)
      .find((checkpoint) => leadsTo(checkpoint, after));
    if (known?.length === after.length) return known.progress;
    let { turns, progress } = known ?? { turns: [] as FinishedTurn[], progress: this.opening };
    if (known && turns.length > known.length) turns = turns.slice(0, known.length);
    for (let at = turns.length; at < after.length; at++) {
      const turn = parseWith(turnSchema, after[at], `arrival.after[${at}]`);
      progress = this.follow(progress, turn, this.places.after(at));
      turns.push(turn);
    }
    const others = this.checkpoints.filter((checkpoint) => checkpoint !== known);
    const reached = { turns, length: turns.length, progress };
    this.checkpoints = [reached, ...(known ? [known] : []), ...others].slice(0, CHECKPOINTS);
    return progress;
  }

  private follow(progress: Progress, turn: FinishedTurn, place: string): Progress {
    const { market } = this.pricer.setting;
    const segment = indexOfId(market.segments, turn.segment, 'segment', place);
    const past: PastTurn = { segment, bundle: bundleOf(market, turn.items, place) };
    if (!fits(market, progress.remaining, past.bundle)) {
      throw new InputError(
        place,
        'the stock and the limits left at that turn do not allow this bundle',
      );
    }
    if (turn.answered === false && past.bundle.length > 0) {
      throw new InputError(place, 'a turn that was not answered cannot take anything');
    }
    const { situation, belief } = this.arrive(progress, segment, turn.elapsed);
    const teaches = belief && turn.answered !== false;
    const evidence = teaches ? this.pricer.menu(situation).listing.evidence : undefined;
    return {
      remaining: without(progress.remaining, past.bundle),
      served: progress.served.with(segment, progress.served[segment] + 1),
      history: progress.history && [...progress.history, past],
      belief: believeChoice(market, belief, { ...past, evidence }),
    };
  }

  private arrive(
    progress: Progress,
    segment: number,
    elapsed?: number,
  ): ReturnType<PastTurns['at']> {
    const { market } = this.pricer.setting;
    const belief = believeArrival(progress.belief, elapsed);
    const clock = elapsed === undefined ? undefined : { elapsed };
    return {
      situation: believedSituation(market, { ...progress, segment }, belief, clock),
      belief,
      clock,
    };
  }

  private nextSegment(id: string | undefined, turn: number): number {
    const { segments, order } = this.pricer.setting.market;
    if (id !== undefined) return indexOfId(segments, id, 'segment', this.places.segment);
    const next = order?.[turn] ?? (segments.length === 1 ? 0 : undefined);
    if (next !== undefined) return next;
    const ids = listIds(segments.map((each) => each.id));
    throw new InputError(this.places.segment, `say who arrives next: ${ids}`);
  }
}

/** A caller may change any turn between calls, so each is compared, in a few nanoseconds. */
function leadsTo({ turns, length }: Checkpoint, after: readonly FinishedTurn[]): boolean {
  if (length > after.length) return false;
  for (let at = length - 1; at >= 0; at--) {
    const known = turns[at];
    const given: Partial<FinishedTurn> | undefined = after[at];
    if (known.segment !== given?.segment || known.elapsed !== given.elapsed) return false;
    if (known.answered !== given.answered || !Array.isArray(given.items)) return false;
    if (known.items.length !== given.items.length) return false;
    for (let unit = 0; unit < known.items.length; unit++) {
      if (known.items[unit] !== given.items[unit]) return false;
    }
  }
  return true;
}
