import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { ShownItem } from '../../../src/protocol/storefront.js';
import { search } from '../ui/search.js';
import { GroupFilter, inGroups } from './groups.js';
import { ItemCard } from './item-card.js';

const SEARCH_FROM_ITEMS = 9;
const ITEMS_AT_ONCE = 36;

interface CatalogueProps {
  items: ShownItem[];
  /** A line under the heading. */
  note?: string;
  /** An item's price and buttons. */
  footerOf?(item: ShownItem): ReactNode;
  /** Hears which items are drawn. */
  onShow?(items: ShownItem[]): void;
}

export function Catalogue({ items, note, footerOf, onShow }: CatalogueProps): ReactNode {
  const [query, setQuery] = useState('');
  const [chosenGroup, setGroup] = useState<string>();
  const [most, setMost] = useState(ITEMS_AT_ONCE);

  const groups = useMemo(() => inGroups(items), [items]);
  const group = chosenGroup !== undefined && groups.has(chosenGroup) ? chosenGroup : undefined;
  const matches = useMemo(() => {
    const among = group === undefined ? [...groups.values()].flat() : groups.get(group)!;
    const moreOf = (item: ShownItem): string => `${item.group ?? ''} ${item.description ?? ''}`;
    return search(among, query, ({ name }) => name, moreOf);
  }, [groups, group, query]);
  const shown = useMemo(() => matches.slice(0, most), [matches, most]);
  useEffect(() => onShow?.(shown), [onShow, shown]);

  const isShort = items.length < SEARCH_FROM_ITEMS;
  const hasPictureFrame = items.some(({ picture }) => picture);
  const isPlain = !hasPictureFrame && !items.some(({ description }) => description);
  return (
    <section className="catalogue stack" aria-labelledby="for-sale">
      <header>
        <h2 id="for-sale">For sale</h2>
        {note && <p className="muted small">{note}</p>}
      </header>
      {(!isShort || query) && (
        <input
          type="search"
          aria-label="Search items"
          placeholder={`Search ${items.length.toLocaleString()} items`}
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      )}
      {groups.size > 1 && <GroupFilter {...{ groups, group }} onChange={setGroup} />}
      <ul className={isPlain ? 'items plain' : items.length === 4 ? 'items four' : 'items'}>
        {shown.map((item) => (
          <ItemCard key={item.id} {...{ item, hasPictureFrame }}>
            {footerOf?.(item)}
          </ItemCard>
        ))}
      </ul>
      {query && matches.length === 0 && (
        <p className="muted" role="status">
          No items {group !== undefined && 'in this group'} match “<bdi>{query}</bdi>”.
        </p>
      )}
      {matches.length > most && (
        <button onClick={() => setMost(most + ITEMS_AT_ONCE)}>
          Show more ({(matches.length - most).toLocaleString()} to go)
        </button>
      )}
    </section>
  );
}
