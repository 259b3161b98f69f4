import { type FetchQueryOptions, queryOptions } from '@tanstack/react-query';
import { api, type Schemas, unwrap } from '../api/client';
import { countOf } from '../ui/wording';

export type SampleSetSummary = Schemas['SampleSetSummaryDto'];
export type SampleSet = Schemas['SampleSetDto'];
export type Survey = Schemas['SurveyDto'];

export const libraryQuery = queryOptions({
  queryKey: ['sample-sets'],
  queryFn: async () => (await unwrap(api.GET('/api/v1/sample-sets'))).data,
});

export const sampleSetQuery = (id: string, version?: number): FetchQueryOptions<SampleSet> => ({
  queryKey: ['sample-sets', id, version],
  queryFn: () =>
    unwrap(api.GET('/api/v1/sample-sets/{id}', { params: { path: { id }, query: { version } } })),
});

export const sizeOf = ({ count, random }: { count: number; random: boolean }): string =>
  random ? 'Estimated ranges' : countOf(count, 'sample');

/** A set of more valuations or bundles than this would make a form too long to use. */
export const fitsInForms = ({ count, bundleCount }: Survey): boolean =>
  count <= 20 && bundleCount <= 100;

/** The address of a new market that has a segment for each of these sets. */
export const marketFrom = (ids: string[]): string => `/markets/draft?samples=${ids.join(',')}`;
