import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { about, api, type Schemas, unwrap } from '../../api/client';
import type { Auction } from '../auction';

export type Comparison = Schemas['ComparisonDto'];
export type Rounds = Schemas['RoundsDto'];

export function useComparison({ id }: Auction): UseQueryResult<Comparison> {
  return useQuery({
    queryKey: ['auctions', id, 'comparison'],
    queryFn: () => unwrap(api.GET('/api/v1/auctions/{id}/comparison', about({ id }))),
  });
}

export function useRounds({ id, status }: Auction): UseQueryResult<Rounds> {
  return useQuery({
    queryKey: ['auctions', id, 'rounds', status],
    queryFn: () => unwrap(api.GET('/api/v1/auctions/{id}/rounds', about({ id }))),
    placeholderData: keepPreviousData,
  });
}

export const closedIn = ({ rounds }: Rounds): number =>
  rounds.filter(({ welfare }) => welfare).length;
