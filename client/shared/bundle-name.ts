import { isolate } from './isolate.js';

export interface NamedItem {
  id: string;
  name?: string | null;
}

/** How many units of each item a bundle holds, in order of first appearance. */
export function countUnits(bundle: readonly string[]): Map<string, number> {
  const units = new Map<string, number>();
  for (const id of bundle) units.set(id, (units.get(id) ?? 0) + 1);
  return units;
}

/** A bundle in words: "Keynote slot + 2 × Booth", or "Nothing". */
export function bundleName(bundle: readonly string[], items: readonly NamedItem[]): string {
  const parts = [...countUnits(bundle)].map(([id, units]) => {
    const name = isolate(items.find((item) => item.id === id)?.name || id);
    return units > 1 ? `${units} × ${name}` : name;
  });
  return parts.join(' + ') || 'Nothing';
}
