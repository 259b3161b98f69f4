import { InputError } from '../../../engine/errors.js';
import { fold, quotedList } from '../../reading/cells.js';
import type { Grid } from '../columns/grid.js';
import { BIDDER, headerWords, ITEMS, matching, ORDER } from '../columns/words.js';
import type { ReadOptions } from '../report/sample-file.js';

/** The columns of a price list, by position. */
export interface PriceColumns {
  items: number;
  value: number;
  sold: number;
  available?: number;
  /** Whether `available` holds what was left over, not what was on offer. */
  holdsLeftovers: boolean;
  soldOut?: number;
  /** Whether the name of `sold` could also mean the takings. */
  mayBeMoney: boolean;
}

const WHEN = /\b((last|previous|prior|this)( (year|time|season|event))?( s)?|(in )?(19|20)\d\d)\b/g;
const UNITS =
  '(number|no|nr|num|n|qty|quantity|count|units?|tickets?|seats?|items?|pieces|total|how many)';
const counted = (words: string): RegExp =>
  new RegExp(`^(${UNITS} (of )?){0,2}(${words})( ${UNITS})?$`);

const PRICE =
  /^((list|unit|ticket|item|sale|sales|selling|retail|asking|net|gross) )?(prices?|(einzel|stück|listen|verkaufs)?preis|prix|tarif|precio|prezzo|preço|prijs|pris)( (each|per \p{L}+|charged|unitaire|unitario))?$/u;
/** A price only where no column is called one. */
const FEE = /^((unit|ticket) )?(cost|fee|rate|charge)( each)?$/;
/** A price only beside a column that plainly counts what was sold. */
const AMOUNT = /^(amount|value|betrag|montant)$/;
const SOLD = counted(
  'sold|purchased|purchases|bought|booked|bookings|buyers|taken|orders|registrations|attendees|verkauft|verkaufte menge|anzahl verkauft|verkäufe|(quantité )?vendue?s?|(unidades )?vendid[oa]s?|vendut[ie]|verkocht|sålda',
);
/** These may also be money, so the likelier words go first. */
const SALES = counted('sales|amount sold|ventes|ventas|absatz');
/** A file of bids may have these too. */
const QUANTITY = /^(quantity|qty|units|count|number|volume|menge|anzahl|quantité|cantidad|aantal)$/;
const AVAILABLE = counted(
  'available|availability|avail|(in |opening |initial |starting )?stock|inventory|capacity|(on )?offer|offered|supply|allocation|max|limit|verfügbar|bestand|kontingent|kapazität|disponibles?|disponibili|beschikbaar',
);
const LEFT = counted('left( over)?|remaining|unsold|übrig|rest|restante?s?');
const SOLD_OUT = /^(sold ?out|sell ?out|status|ausverkauft|épuisé|complet|agotado|uitverkocht)$/;
const WHAT =
  /^((ticket|sponsor|sponsorship|package|product|item|seat|room) )?(tickets?|sponsorship|tier|level|type|category|option|plan|offering|service|description|title|what|paket|bezeichnung|kategorie|article|formule|paquete)$/;
const CODE = /^sku$|\bid$/;
const PERSON =
  /\b(bidder|buyer|customer|client|winner|purchaser|respondent|e ?mail|sold to|bids?|wtp)\b/;

const wordsOf = (header: readonly string[]): string[] =>
  header.map((name) => headerWords(name).replace(WHEN, '').replace(/ +/g, ' ').trim());

function firstOf(words: string[], ...names: RegExp[]): number | undefined {
  return names.map((name) => words.findIndex((word) => name.test(word))).find((at) => at >= 0);
}

/** Whether a row names a price and a number sold, as the header of a price list does. */
export function namesPricesAndSales(cells: readonly string[]): boolean {
  const words = wordsOf(cells);
  return firstOf(words, PRICE, FEE) !== undefined && firstOf(words, SOLD, SALES) !== undefined;
}

/** The columns, if the table is a price list: prices and numbers sold, and nobody who bid. */
export function priceColumns(
  grid: Grid,
  { columns = {}, ignoreColumns = [], as, orders }: ReadOptions,
): PriceColumns | undefined {
  const { header, place, top: rows } = grid;
  const isBids = as || orders || columns.bidder || columns.order || columns.quantity || grid.survey;
  if (columns.sold === '' || (!columns.sold && isBids)) return undefined;
  const taken = [...ignoreColumns, ...Object.values(columns)].filter(Boolean).map(fold);
  const free = header.map((name) => (taken.includes(fold(name)) ? '' : name));
  const words = wordsOf(free);
  const find = (name: string | undefined, ...names: RegExp[]): number | undefined =>
    name === undefined ? firstOf(words, ...names) : name ? grid.named(name) : undefined;

  const value = find(columns.value, PRICE, FEE, AMOUNT);
  const sold = find(columns.sold, SOLD, QUANTITY, SALES);
  if (sold === undefined || (value === undefined && !columns.sold)) return undefined;
  const isQuantity = QUANTITY.test(words[sold]);
  const available = find(columns.available, AVAILABLE, LEFT, ...(isQuantity ? [] : [QUANTITY]));
  const soldOut = firstOf(words, SOLD_OUT);
  const holdsText = (at: number): boolean => !grid.holdsNumbers(at);
  const rest = [...free.keys()].filter(
    (at) => free[at] !== '' && ![value, sold, available, soldOut].includes(at),
  );
  const listed = matching(free.map(headerWords), ...ITEMS);
  const items =
    columns.items === undefined
      ? (listed.find((at) => !CODE.test(words[at])) ??
        firstOf(words, /^name$/, WHAT) ??
        listed[0] ??
        rest.find(holdsText) ??
        (header[0] === '' && holdsText(0) ? 0 : undefined))
      : find(columns.items);
  if (value === undefined || items === undefined) {
    if (!columns.sold) return undefined;
    const role = value === undefined ? 'value' : 'items';
    throw new InputError(place, `has no ${role} column among ${quotedList(header, 20)}; name it`);
  }
  const holdsLeftovers = available !== undefined && LEFT.test(wordsOf(header)[available]);
  const found = {
    items,
    value,
    sold,
    available,
    holdsLeftovers,
    soldOut,
    mayBeMoney: SALES.test(words[sold]),
  };
  if (new Set([items, value, sold, available]).size < 4) {
    throw new InputError(place, 'one column is named for two roles');
  }
  if (columns.sold) return found;

  const bidders = columns.bidder === '' ? [] : matching(free.map(headerWords), ...BIDDER, ORDER);
  const isPerson = (at: number): boolean =>
    PERSON.test(words[at]) || (bidders.includes(at) && !/^(id|order)$/.test(words[at]));
  if (rest.some((at) => isPerson(at) && (at !== items || PERSON.test(words[at])))) return undefined;
  if (holdsText(sold)) return undefined;
  const names = rows.map((cells) => fold(cells[items])).filter(Boolean);
  const repeats = new Set(names).size < names.length;
  if (!isQuantity) {
    // A log of lots marks each with a 1 or a 0, and names the same item again and again.
    return repeats && rows.every((cells) => /^[01]?$/.test(fold(cells[sold]))) ? undefined : found;
  }
  // A bare quantity could as well be an order's, and any other text could name who placed it.
  const isKnown = listed.includes(items) || WHAT.test(words[items]) || Boolean(columns.items);
  const mayNameBuyers = rest.some((at) => at !== items && (holdsText(at) || bidders.includes(at)));
  const isPrice = [PRICE, FEE].some((name) => name.test(wordsOf(header)[value]));
  return isKnown && isPrice && !repeats && !mayNameBuyers ? found : undefined;
}
