/** What a seller has changed on the shop page and not yet saved, kept apart from what is stored. */
import type { Schemas } from '../../api/client';
import type { Field } from '../../forms/refusal';

export type Shop = Schemas['StorefrontDto'];
export type Seller = Shop['seller'];
export type ShopItem = Shop['items'][number];
export type Picture = Schemas['PictureDto'];
export type ItemEdit = Partial<Pick<ShopItem, 'description' | 'group' | 'picture'>>;
type Changes = Required<Schemas['EditStorefrontDto']>;

export interface ShopEdits {
  seller: Partial<Seller>;
  /** By the item's id. */
  items: ReadonlyMap<string, ItemEdit>;
}

export const NO_EDITS: ShopEdits = { seller: {}, items: new Map() };

export const withItem = (edits: ShopEdits, id: string, edit: ItemEdit): ShopEdits => ({
  ...edits,
  items: new Map(edits.items).set(id, { ...edits.items.get(id), ...edit }),
});

export const edited = (shop: Shop, { seller, items }: ShopEdits): Shop => ({
  ...shop,
  seller: { ...shop.seller, ...seller },
  items: shop.items.map((item) => ({ ...item, ...items.get(item.id) })),
});

/** Only what differs is sent, so that two people may edit different parts at once. */
export function changesOf(shop: Shop, edits: ShopEdits): Changes {
  return {
    seller: differences(shop.seller, edits.seller),
    items: shop.items.flatMap((item) => {
      const changed = differences(item, edits.items.get(item.id) ?? {});
      return Object.keys(changed).length > 0 ? [{ id: item.id, ...changed }] : [];
    }),
  };
}

export const hasChanges = ({ seller, items }: Changes): boolean =>
  Object.keys(seller).length + items.length > 0;

type Part = string | Picture | null;

const asSent = (part: Part): string | null =>
  (typeof part === 'string' ? part.trim() : part?.id) || null;

function differences<Key extends string>(
  saved: Record<NoInfer<Key>, Part>,
  edit: Partial<Record<Key, Part>>,
): Partial<Record<Key, string | null>> {
  const changed: Partial<Record<Key, string | null>> = {};
  for (const [key, part] of Object.entries(edit) as [Key, Part][]) {
    if (asSent(part) !== asSent(saved[key])) changed[key] = asSent(part);
  }
  return changed;
}

/** What to call each place that a refusal of these changes may name. */
export function fieldsOf({ seller, items }: Changes): Field[] {
  return [
    ...Object.keys(seller).map((key) => ({ place: `seller.${key}`, name: `Your ${key}` })),
    ...items.flatMap((item, at) =>
      Object.keys(item).map((key) => ({
        place: `items[${at}].${key}`,
        name: `Item "${item.id}", ${key}`,
      })),
    ),
  ];
}
