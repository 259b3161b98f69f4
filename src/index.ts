export { InputError, PolicyError } from './engine/errors.js';
export type { Learnt, LearntRange } from './engine/learning/findings.js';
export type { MarketSpec, PolicySpec, ValuationSpec } from './engine/market/spec.js';
export type {
  CustomPolicy,
  Items,
  PolicyBidder,
  PolicyMarket,
  PolicyTurn,
} from './engine/policies/custom/custom.js';
export {
  priceOutcomes,
  type Outcome,
  type OutcomeMarket,
  type OutcomeMenu,
  type OutcomeTurn,
  type OutcomeValues,
} from './engine/pricing/outcome-pricer.js';
export type { Arrival, FinishedTurn } from './engine/pricing/past-turns.js';
export {
  priceMarket,
  type PostedMenu,
  type PricedItems,
  type PricedMarket,
  type PricingOptions,
} from './engine/pricing/price-market.js';
export { rehearse, type RehearsalOptions, type RehearsalPlan } from './rehearsal/rehearsal.js';
export type {
  Compared,
  Days,
  Estimate,
  FormatComparison,
  FormatFigures,
  RehearsalReport,
  WhatIfCase,
} from './rehearsal/report.js';
export {
  solveTransport,
  type TransportInput,
  type TransportResult,
} from './engine/transport/solve-transport.js';
export { loadMarket } from './formats/markets/load-market.js';
