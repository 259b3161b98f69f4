/** A policy, prepared for the market's samples and for each correction of them that a sale meets. */
import { LRUCache } from 'lru-cache';
import { InputError } from '../errors.js';
import {
  correctedSamples,
  correctionKey,
  factorOf,
  isCorrection,
  NO_CORRECTION,
  roundedTo,
  STRIDE,
  type Correction,
} from '../market/correction.js';
import type { Samples } from '../market/distribution.js';
import { restocked, type Remaining } from '../market/stock.js';
import { subsample } from '../planning/inputs/subsample.js';
import { blaming } from '../policies/checked-rule.js';
import type { MixedStrategy, Policy, Setting, Strategy } from '../policies/policy.js';

export interface Preparation {
  correction: Correction;
  setting: Setting;
  /** Algorithm 2 estimates the odds and solves the transport on separate draws. */
  transportSamples: readonly Samples[];
  strategy: Strategy | MixedStrategy;
  warnings: string[];
  /** A few of a segment's samples, which stand for them all. */
  fewOf(segment: number): Samples;
}

type Plans = Map<(setting: Setting) => unknown, unknown>;

/** Amounts in the corrected samples that each cache may hold: under 100 MB. */
const CACHED_AMOUNTS = 600_000;
const [LEAST_CACHED, MOST_CACHED] = [2, 256];
const [FEW_ROWS, ROWS_AN_ITEM] = [300, 20];

export class Preparations {
  readonly opening: Preparation;
  /** About how many amounts one correction of the samples holds. */
  readonly amounts: number;
  private readonly corrected: LRUCache<string, Preparation>;
  private readonly plans: LRUCache<string, Plans>;
  private readonly few: Samples[] = [];

  constructor(
    private readonly policy: Policy,
    private readonly options: unknown,
    private readonly given: Omit<Setting, 'shared'>,
    private readonly transportSamples: readonly Samples[],
  ) {
    this.amounts = given.market.learning ? amountsIn(given.samples) : 0;
    const room = CACHED_AMOUNTS / this.amounts;
    const max = Math.floor(Math.max(LEAST_CACHED, Math.min(MOST_CACHED, room)));
    this.corrected = new LRUCache({ max });
    this.plans = new LRUCache({ max });
    this.opening = this.prepare(NO_CORRECTION);
  }

  after(learnt: Correction = NO_CORRECTION): Preparation {
    const level = roundedTo(this.policy.preparesQuickly ? 1 : STRIDE / 2, learnt.level);
    const correction = { ...learnt, level };
    if (!isCorrection(correction)) return this.opening;
    return kept(this.corrected, correctionKey(correction), () => this.prepare(correction));
  }

  /** The same policy and samples, for another stock. */
  withSupply(supply: Remaining): Preparations {
    const given = { ...this.given, market: restocked(this.given.market, supply) };
    return new Preparations(this.policy, this.options, given, this.transportSamples);
  }

  private prepare(correction: Correction): Preparation {
    const { policy, given, transportSamples } = this;
    const setting = this.settingFor(correction);
    const isOneDraw = transportSamples === given.samples;
    const few: Samples[] = [];
    const preparation = {
      correction,
      setting,
      transportSamples: isOneDraw ? setting.samples : allCorrected(transportSamples, correction),
      fewOf: (at: number) => (few[at] ??= correctedSamples(this.fewOf(at), correction, at)),
    };
    try {
      const strategy = blaming(policy.kind, () => policy.prepare(setting, this.options));
      return { ...preparation, strategy, warnings: [] };
    } catch (error) {
      if (!(error instanceof InputError && isCorrection(correction))) throw error;
      const warning = `The policy does not fit what has been learnt, so it keeps its opening plan: ${error.message}`;
      return { ...preparation, strategy: this.opening.strategy, warnings: [warning] };
    }
  }

  private settingFor(correction: Correction): Setting {
    const { given } = this;
    // Reserves do not scale, so a plan that has any is made again each time the level moves a stride.
    const hasReserves = given.market.items.some(({ reserve }) => reserve > 0);
    const planned = { ...correction, level: hasReserves ? roundedTo(STRIDE, correction.level) : 0 };
    const setting: Setting = {
      ...given,
      samples: allCorrected(given.samples, correction),
      shared: <Plan>(make: (setting: Setting) => Plan) => {
        const plans = kept(this.plans, correctionKey(planned), (): Plans => new Map());
        const ticks = correction.level - planned.level;
        if (!plans.has(make))
          plans.set(make, make(ticks === 0 ? setting : this.settingFor(planned)));
        return { plan: plans.get(make) as Plan, scale: factorOf(ticks) };
      },
    };
    return setting;
  }

  private fewOf(segment: number): Samples {
    const { market, samples } = this.given;
    const rows = FEW_ROWS + ROWS_AN_ITEM * market.items.length;
    return (this.few[segment] ??= subsample(samples[segment], rows));
  }
}

function allCorrected(samples: readonly Samples[], correction: Correction): Samples[] {
  return samples.map((set, segment) => correctedSamples(set, correction, segment));
}

function amountsIn(samples: readonly Samples[]): number {
  let amounts = 0;
  for (const { bids, clauses } of samples.flatMap(({ valuations }) => valuations)) {
    amounts += clauses.reduce((sum, { values }) => sum + values.length, 1 + bids.length);
  }
  return amounts;
}

function kept<Value extends object>(
  cache: LRUCache<string, Value>,
  key: string,
  make: () => Value,
): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}
