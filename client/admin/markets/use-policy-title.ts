import { useQuery } from '@tanstack/react-query';
import { policiesQuery } from './markets';

/** Gives a policy's title for its kind, and the kind itself until the titles have come. */
export function usePolicyTitle(): (kind: string) => string {
  const { data: policies } = useQuery(policiesQuery);
  return (kind) => policies?.find((policy) => policy.kind === kind)?.title ?? kind;
}
