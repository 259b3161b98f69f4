import type { ReactNode } from 'react';
import type { ShownItem } from '../../../src/protocol/storefront.js';

const MOST_CHIPS = 6;
const NO_GROUP = 'Other';

type Groups = Map<string, ShownItem[]>;

/** In the order in which the groups first appear. */
export function inGroups(items: ShownItem[]): Groups {
  const groups: Groups = new Map();
  for (const item of items) {
    const name = item.group ?? NO_GROUP;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push(item);
  }
  return groups;
}

interface GroupFilterProps {
  groups: Groups;
  group?: string;
  onChange(group?: string): void;
}

export function GroupFilter({ groups, group, onChange }: GroupFilterProps): ReactNode {
  if (groups.size > MOST_CHIPS) {
    return (
      <select
        aria-label="Group"
        value={group ?? ''}
        onChange={(event) => onChange(event.target.value || undefined)}
      >
        <option value="">All groups</option>
        {[...groups].map(([name, { length }]) => (
          <option key={name} value={name} dir="auto">{`${name} (${length})`}</option>
        ))}
      </select>
    );
  }
  return (
    <div className="chips" role="group" aria-label="Groups">
      {[undefined, ...groups.keys()].map((name) => (
        <button key={name ?? ''} aria-pressed={name === group} onClick={() => onChange(name)}>
          <bdi>{name ?? 'All'}</bdi>
        </button>
      ))}
    </div>
  );
}
