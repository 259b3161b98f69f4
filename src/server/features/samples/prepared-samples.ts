import { InputError } from '../../../engine/errors.js';
import { parseMarketSpec } from '../../../engine/market/schema.js';
import type { ValuationSpec } from '../../../engine/market/spec.js';
import { type Survey, surveyOf } from '../../../engine/market/survey.js';

const HISTOGRAM_DRAWS = 20_000;
/** Valuations of very many bids get fewer draws, so that the work stays within this. */
const HISTOGRAM_CHARACTERS = 50_000_000;

/** Checked samples, ready to be stored as a version of a sample set. */
export interface PreparedSamples extends Survey {
  /** A JSON list of valuations. */
  samples: string;
}

/** The samples of one segment, or all of them where they are not split. */
export interface Part {
  segment?: string;
  prepared: PreparedSamples;
}

export function prepare(specs: ValuationSpec[], place: string): PreparedSamples {
  const samples = JSON.stringify(specs);
  const affordable = Math.ceil((HISTOGRAM_CHARACTERS * specs.length) / samples.length);
  const survey = surveyOf(specs, Math.min(HISTOGRAM_DRAWS, affordable), place);
  requireSellable(survey.items, place);
  return { samples, ...survey };
}

/** A valuation's keys may be any text, but samples are of use only if a market can list them. */
function requireSellable(ids: string[], place: string): void {
  try {
    parseMarketSpec({ items: ids.map((id) => ({ id })) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(place, `no market could list these items (${error.message})`);
  }
}
