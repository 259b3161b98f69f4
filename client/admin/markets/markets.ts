import { type FetchQueryOptions, queryOptions } from '@tanstack/react-query';
import type { MarketSpec } from '../../../src/engine/market/spec';
import { about, api, type Schemas, unwrap } from '../api/client';
import { queryClient } from '../api/query-client';

export type Market = Omit<Schemas['MarketDto'], 'spec'> & { spec: MarketSpec };
export type Policy = Schemas['PolicyDto'];

export const marketsQuery = queryOptions({
  queryKey: ['markets'],
  queryFn: async () => (await unwrap(api.GET('/api/v1/markets'))).data,
});

export const marketQuery = (id: string): FetchQueryOptions<Market> => ({
  queryKey: ['markets', id],
  queryFn: () => unwrap(api.GET('/api/v1/markets/{id}', about({ id }))),
});

export const policiesQuery = queryOptions({
  queryKey: ['policies'],
  queryFn: async () => (await unwrap(api.GET('/api/v1/policies'))).data,
  staleTime: 'static',
});

/** Makes a market, or replaces the one with this id. */
export async function saveMarket(spec: MarketSpec, id?: string): Promise<Market> {
  const body = { spec: { ...spec } };
  const saved = await unwrap(
    id
      ? api.PUT('/api/v1/markets/{id}', { params: { path: { id } }, body })
      : api.POST('/api/v1/markets', { body }),
  );
  queryClient.setQueryData(marketQuery(saved.id).queryKey, saved);
  return saved;
}
