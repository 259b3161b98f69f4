/** Work on markets that runs in a process of the AnalysisService. */
import { randomUUID } from 'node:crypto';
import { InputError } from '../../../engine/errors.js';
import { idsOf } from '../../../engine/market/bundle.js';
import { createMarket } from '../../../engine/market/market.js';
import { formatAmount } from '../../../engine/market/money.js';
import { parseMarketSpec } from '../../../engine/market/schema.js';
import type { MarketSpec } from '../../../engine/market/spec.js';
import { type Suggestions, suggestionsFor } from '../../../engine/market/suggestions.js';
import { marketWarnings } from '../../../engine/market/warnings.js';
import { auto } from '../../../engine/policies/seller/auto.js';
import { findPolicy } from '../../../engine/versions/policy-table.js';
import { PastTurns } from '../../../engine/pricing/past-turns.js';
import { createPricer } from '../../../engine/pricing/pricer.js';
import { DEFAULT_SEED } from '../../../engine/random.js';
import { loadExample } from '../../../formats/markets/examples.js';
import {
  marketToYaml,
  parseMarketText,
  readMarketText,
} from '../../../formats/markets/market-file.js';
import { loadPolicyModules } from '../../../workers/policy-modules.js';
import { prepare } from '../samples/prepared-samples.js';
import type { NewSampleSet } from '../samples/sample-sets.service.js';
import { assemble, type StoredMarket } from '../samples/stored-market.js';
import type { OpeningMenuDto } from './market.dto.js';

export interface MarketFile {
  bytes: Uint8Array;
  fileName: string;
}

export type MarketSource = { spec: unknown } | { example: string } | MarketFile;

export interface MarketJob {
  market: StoredMarket;
  policyModules: string[];
}

/** A larger market is exported as JSON, which is also YAML, and far quicker to write and read. */
const MAX_YAML_LENGTH = 2_000_000;

/** Moves a market's inline samples out, into sample sets that it then names. */
export async function splitMarket(
  from: MarketSource,
): Promise<{ spec: MarketSpec; sets: NewSampleSet[] }> {
  const [spec, source] =
    'spec' in from
      ? [parseMarketSpec(from.spec), 'Saved with a market']
      : 'example' in from
        ? [await loadExample(from.example), 'An example']
        : [parseMarketText(from.bytes, from.fileName), from.fileName];
  const name = spec.name?.trim() || 'Untitled market';
  const sets: NewSampleSet[] = [];
  const segments = spec.segments?.map((segment, at) => {
    if ('sampleSet' in segment.values)
      segment.values.sampleSet = segment.values.sampleSet.toLowerCase();
    if (!Array.isArray(segment.values)) return segment;
    const prepared = prepare(segment.values, `segments[${at}].values`);
    const id = randomUUID();
    sets.push({ id, name: `${name}: ${segment.id}`, source, prepared });
    return { ...segment, values: { sampleSet: id } };
  });
  return { spec: { ...spec, name, segments }, sets };
}

/** Refuses a market that could not be opened as it is written. */
export async function checkMarket(
  job: MarketJob & { triesPolicy?: boolean },
): Promise<{ items: string[]; warnings: string[] }> {
  const { spec, warnings } = assemble(job.market);
  const market = createMarket(spec);
  const policies = await loadPolicyModules(job.policyModules);
  const { policy } = findPolicy(market.policy, policies);
  // A policy tells whether it fits only as it prepares. `auto` fits all, and may take long to.
  if (job.triesPolicy && policy !== auto)
    await createPricer(market, { seed: DEFAULT_SEED, policies });
  return {
    items: market.items.map(({ id }) => id),
    warnings: [...marketWarnings(market), ...warnings],
  };
}

export function suggestSettings(market: StoredMarket): Suggestions {
  return suggestionsFor(createMarket(assemble(market).spec));
}

/** Says a refusal again, with the line of the file that it is about. */
export function refuseInFile(job: MarketFile & { place: string; reason: string }): never {
  throw readMarketText(job.bytes, job.fileName).locate(new InputError(job.place, job.reason));
}

/** The menu that a segment's bidder would see if they came first. */
export async function openingMenu(job: MarketJob & { segment?: string }): Promise<OpeningMenuDto> {
  const market = createMarket(assemble(job.market).spec);
  const { segments, currency, decimals } = market;
  const segment = job.segment ?? segments[market.order?.[0] ?? 0].id;
  const pricer = await createPricer(market, {
    seed: market.seed ?? DEFAULT_SEED,
    policies: await loadPolicyModules(job.policyModules),
  });
  const { options, quotes, warnings } = pricer.menu(
    new PastTurns(pricer).at({ segment }).situation,
  ).listing;
  return {
    segment,
    policy: pricer.policyName,
    ...{ currency, decimals, quotes, warnings },
    options: options.map(({ bundle, price, odds }) => ({
      items: idsOf(market, bundle),
      price: formatAmount(price, decimals),
      odds,
    })),
  };
}

export function marketFile(market: StoredMarket): string {
  const { spec } = assemble(market);
  const json = JSON.stringify(spec);
  return json.length > MAX_YAML_LENGTH ? json : marketToYaml(spec);
}
