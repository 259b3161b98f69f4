import type { PolicySpec } from '../../engine/market/spec.js';

export type Goal = 'welfare' | 'revenue';

/** The figure that a seller who picks this policy most wants to see. */
export const goalOf = ({ kind }: PolicySpec): Goal =>
  kind === 'revenue' || kind === 'fixed-prices' ? 'revenue' : 'welfare';
