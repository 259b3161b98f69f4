import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams, useSearchParams } from 'react-router';
import type { MarketSpec } from '../../../../src/engine/market/spec';
import { queryClient } from '../../api/query-client';
import { sampleSetQuery } from '../../samples/sample-sets';
import { Loaded } from '../../ui/loaded';
import { marketQuery, policiesQuery } from '../markets';
import { specFromSamples } from './market-draft';
import { MarketForm } from './market-form';

/** Edits a saved market, or drafts one from `?copy=` another or from `?samples=`. */
export default function EditorPage(): ReactNode {
  const { id } = useParams();
  const [search] = useSearchParams();
  const start = useQuery({
    queryKey: ['market-draft', id, String(search)],
    queryFn: () => Promise.all([startingSpec(id, search), queryClient.fetchQuery(policiesQuery)]),
    // The form takes its values once, so they must be fresh then and need not be after.
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <Loaded query={start}>
      {([spec, policies]) => <MarketForm id={id} start={spec} policies={policies} />}
    </Loaded>
  );
}

async function startingSpec(id: string | undefined, search: URLSearchParams): Promise<MarketSpec> {
  const source = id ?? search.get('copy');
  if (source) {
    const { name, spec } = await queryClient.fetchQuery(marketQuery(source));
    return id ? spec : { ...spec, name: `Copy of ${name}` };
  }
  const ids = search.get('samples')?.split(',') ?? [];
  return specFromSamples(
    await Promise.all(ids.map((set) => queryClient.fetchQuery(sampleSetQuery(set)))),
  );
}
