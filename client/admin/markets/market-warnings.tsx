import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { about, api, unwrap } from '../api/client';
import { ErrorAlert } from '../ui/loaded';
import { Notes } from '../ui/notes';

/** Missing reserves, few samples and items that nobody values. */
export function MarketWarnings({ marketId: id }: { marketId: string }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['markets', id, 'warnings'],
    queryFn: () => unwrap(api.GET('/api/v1/markets/{id}/warnings', about({ id }))),
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  if (error) return <ErrorAlert error={error} title="This market cannot be opened as it is" />;
  return <Notes title="Before you open" notes={data?.warnings ?? []} />;
}
