import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation, useParams, useSearchParams } from 'react-router';
import type { MarketSpec } from '../../../../src/engine/market/spec';
import { SUGGESTED_SAMPLES, withSuggestions } from '../../../../src/engine/market/suggestions';
import { api, unwrap } from '../../api/client';
import { queryClient } from '../../api/query-client';
import { notify } from '../../api/use-action';
import { sampleSetQuery } from '../../samples/sample-sets';
import { Loaded } from '../../ui/loaded';
import { marketQuery, policiesQuery } from '../markets';
import type { ReserveSource } from './items-section';
import { specFromSamples } from './market-draft';
import { MarketForm } from './market-form';

interface Start {
  start: MarketSpec;
  reservesFrom?: ReserveSource;
}

/**
 * Edits a saved market, or drafts one from `?copy=` another, from `?samples=`, or from what the page
 * for last time's prices hands over as the location's state.
 */
export default function EditorPage(): ReactNode {
  const { id } = useParams();
  const [search] = useSearchParams();
  const { key, state } = useLocation();
  const start = useQuery({
    queryKey: ['market-draft', id, String(search), state?.start && key],
    queryFn: () =>
      Promise.all([startOf(id, search, state?.start), queryClient.fetchQuery(policiesQuery)]),
    // The form takes its values once, so they must be fresh then and need not be after.
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <Loaded query={start}>
      {([first, policies]) => <MarketForm id={id} {...first} policies={policies} />}
    </Loaded>
  );
}

async function startOf(
  id: string | undefined,
  search: URLSearchParams,
  fromPrices?: MarketSpec,
): Promise<Start> {
  const source = id ?? search.get('copy');
  if (source) {
    const { name, spec } = await queryClient.fetchQuery(marketQuery(source));
    return { start: id ? spec : { ...spec, name: `Copy of ${name}` } };
  }
  if (fromPrices) return { start: fromPrices, reservesFrom: 'prices' };
  const ids = search.get('samples')?.split(',') ?? [];
  const sets = await Promise.all(ids.map((set) => queryClient.fetchQuery(sampleSetQuery(set))));
  const drawn = sets.some(({ random }) => random) && { pricing: { samples: SUGGESTED_SAMPLES } };
  const spec = { ...specFromSamples(sets), learning: true, ...drawn };
  return sets.length > 0 ? suggested(spec) : { start: spec };
}

/** A market that cannot be saved as it stands still opens, since the editor is where to mend it. */
async function suggested(spec: MarketSpec): Promise<Start> {
  // Two sets may have one name, which the seller has had no chance to change.
  const segments = spec.segments?.map((segment, at) => ({ ...segment, id: String(at) }));
  try {
    const body = { spec: { currency: spec.currency, segments } };
    const suggestions = await unwrap(api.POST('/api/v1/markets/suggestions', { body }));
    return { start: withSuggestions(spec, suggestions), reservesFrom: 'samples' };
  } catch (error) {
    notify(`No reserves could be suggested: ${(error as Error).message}`, 'red');
    return { start: spec };
  }
}
