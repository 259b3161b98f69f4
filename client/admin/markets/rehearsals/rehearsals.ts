import type { PolicySpec } from '../../../../src/engine/market/spec';
import type { SaleFormat } from '../../../../src/protocol/bidder';
import type { RehearsalReport } from '../../../../src/rehearsal/report';
import { about, api, type Schemas, unwrap } from '../../api/client';

export type RehearsalSummary = Omit<Schemas['RehearsalSummaryDto'], 'policies'> & {
  policies: PolicySpec[];
};
export type Rehearsal = RehearsalSummary & { outdated: boolean; reports: RehearsalReport[] | null };

export const FORMAT_TITLES: Record<SaleFormat, string> = {
  queue: 'Queue',
  draw: 'Draw',
  'walk-in': 'Walk-in',
};

export const POLL_MS = 600;

export const isUnfinished = ({ status }: RehearsalSummary): boolean =>
  status === 'queued' || status === 'running';

// OpenAPI leaves policies and reports open, as their shapes are the engine's.
export const fetchRehearsal = (id: string): Promise<Rehearsal> =>
  unwrap<unknown>(api.GET('/api/v1/rehearsals/{id}', about({ id }))) as Promise<Rehearsal>;

export async function fetchRehearsals(marketId: string): Promise<RehearsalSummary[]> {
  const { data } = await unwrap(api.GET('/api/v1/rehearsals', { params: { query: { marketId } } }));
  return data as RehearsalSummary[];
}
