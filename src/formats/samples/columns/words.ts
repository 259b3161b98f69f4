/** What columns are called. Every pattern is matched against `headerWords`. */
import { fold } from '../../reading/cells.js';
import { FILE_LIMITS } from '../../reading/limits.js';

/** "Bid_Amount (USD)" becomes "bid amount". */
export function headerWords(name: string): string {
  return fold(name.slice(0, FILE_LIMITS.nameLength).replace(/([a-z])([A-Z])/g, '$1 $2'))
    .replace(/[([].*/, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim()
    .replace(/( in)? (usd|eur|gbp|chf|cad|aud|jpy|inr)$/, '');
}

const whole = (...words: string[]): RegExp => new RegExp(`^(${words.join('|')})$`, 'u');
const anywhere = (...words: string[]): RegExp =>
  new RegExp(`(^| )(${words.join('|')})( |\\d|$)`, 'u');

const ID = '( ?(id|name|no|nr|num|number|code))?';
const WHO =
  'bidder|buyer|customer|client|company|sponsor|advertiser|user|respondent|participant|subject|' +
  'agent|person|account|firm|organi[sz]ation|bieter|kunde|firma|acheteur|comprador|cliente';
const OWNER = '((buyer|customer|billing|purchaser|attendee|bidder|contact|winner) )?';

export const EMAIL = whole(
  `${OWNER}e ?mail( ?(address|adresse))?`,
  'courriel|correo( electrónico)?',
);
export const FIRST_NAME = whole(
  `${OWNER}((first|given) ?name)`,
  'first|forename|vorname|prénom|nombre|nome|voornaam',
);
export const SURNAME = whole(
  `${OWNER}((last|family) ?name|surname)`,
  'last|nachname|familienname|nom( de famille)?|apellidos?|cognome|sobrenome|achternaam',
);
/** These may also be kinds of ticket, so a column of numbers under one is not surely the bidder. */
export const PERSON = whole(
  `(student|member|guest|attendee|donor|purchaser|exhibitor|team|player|voter|household|visitor|paddle|resp|teilnehmer|käufer|klant|klient|kund|nom|naam)${ID}`,
  '(full|billing|contact) name',
);

/** Likeliest first. */
export const BIDDER = [
  /^bidders?( ?(id|name))?$/,
  whole(`(${WHO})s?( ?(id|name|no|number))?`),
  whole(`(winner|winning bidder|high(est)? bidder|sold to|won by)${ID}`),
  /^(name|e ?mail)$/,
  /^id$/,
];

export const ITEMS = [
  /^(items|bundles?)$/,
  /^(item|bundle|package|product|good|lot|slot|licen[sc]e|sku|artikel|produkt|produit|producto)s?( ?(name|id))?$/,
];
/** The items of an export, if the column holds text. */
export const PRODUCT = whole(
  'line ?items?( (name|title))?',
  '(item|product|lot|package|listing) (title|description|purchased)',
  'tickets?( (type|name|class))?|sponsorship( level)?',
  'artikel(name|bezeichnung)|produktname|ticket(art|typ)|paket|article|type de billet|artículo|prodotto|articolo|produto|商品名?|товар',
);
/** The items only if nothing else is. */
export const THING = whole(
  '(course|class|session|workshop|event|service|plan|tier|option|room|seat|model|prize)( (name|title|type))?',
  'description|title|what|bezeichnung|désignation|descripción',
);
export const VARIANT = whole('variation|variante?|variant (title|name)');

/** What a lot fetched outranks its "value", which is then its retail price. */
export const WINNING_BID = whole(
  '(winning|final|closing|high|current) (bid|price)( amount)?|hammer( price)?|(sold|sale) (price|for)|höchstgebot|zuschlag',
);
export const VALUE = [
  /^(value|valuation)s?$/,
  /^((max|maximum|highest|top) )?bids?( ?(amount|value|price))?$/,
  /^(wtp|willingness to pay|amount|offer|gebot|wert|betrag|montant|valeur|valor)$/,
  /^(price|preis|prix|precio)$/,
];
export const UNIT_PRICE = whole(
  '(unit|line ?item|item|ticket( class)?|product) (price|cost)|(price|cost|bid|amount|value) (each|per \\p{L}+)',
  '(einzel|stück)preis|prix unitaire|precio unitario|prezzo unitario|preço unitário|stukprijs|単価|单价',
);
export const PAID = whole('((total|amount|price) )?paid( (amount|price))?|bezahlt|payé|pagado');
export const ORDER_TOTAL = whole(
  'order (sub)?total( amount)?|(total )?order (amount|value)|grand total|bestellsumme',
);
export const LINE_TOTAL = whole(
  '((line|item|row) )?(sub ?)?total( (price|amount|cost|bid|value))?|line amount|(gross|net|ticket) (sales|revenue|amount)',
  'gesamt(preis|betrag)?|summe|(montant|prix|precio|importe|valor) total|totale|totaal',
);
/** An amount only in a table that has a column of items. */
export const SOME_AMOUNT = anywhere(
  'bid|wtp|pay|amount|price|cost|fee|points|offer|value|revenue|sales',
  'importe|importo|prezzo|preço|prijs|bedrag|pris|belopp|cena|kwota|цена|сумма|金額|金额|価格|价格',
);
/** Marks a column of a survey as a question about money. */
export const WILLINGNESS = anywhere(
  'wtp|willing(ness)? to (pay|spend)|(would|will|d) (you )?(pay|spend|bid|offer)|zahlungsbereitschaft|(be)?zahlen|payer|pagar(ía)?',
);

export const QUANTITY = whole(
  '((line ?item|item|ticket|order|ordered|product|total|net|bid) )?(quantity|qty|units)( (ordered|purchased|bought|sold|wanted|requested|booked))?',
  '((number|no|nr|num) )?(of )?(tickets|seats|items|units|pieces|places|copies)|how many|count|pcs',
  '(bestell)?menge|anzahl|stück(zahl)?|stk|quantité|qté|quantite|cantidad|cant|unidades|quantità|quantita|qtà|quantidade|qtd|aantal|antal|antall|määrä|ilość|množství|počet|adet|количество|кол во|数量|個数|수량',
);
export const ORDER = whole(
  `(order|invoice|booking|transaction|receipt|purchase|basket|cart)( ?(id|no|nr|num|number|code|name|ref|reference))?`,
  'bestell(ung|nummer|nr|code)|(auftrags|rechnungs)(nummer|nr)|((n|no|nº|numéro|número|numero) (de |d )?)?(commande|pedido|ordine)|bestelnummer|ordernummer|注文番号|订单号',
);
export const STATUS = whole(
  '((financial|order|payment|attendee|ticket|booking|bid) )?(status|state)|payment|(bestell|zahlungs)status|statut|état|estado|stato',
);
/** A date or a yes under one of these means that the row does not count. */
export const CANCELLED = whole(
  '(is )?(cancell?ed|refunded|voided)( (at|on|date))?|storniert|annulée?',
);
export const CURRENCY = whole('(\\p{L}+ )?currency( code)?|ccy|währung|devise|moneda|valuta|moeda');
export const WEIGHT = whole('(sample )?weights?');
export const BUDGET = whole(
  '((max|maximum|total|overall|available|my|your) )?budget( (max|limit|cap|total))?|spend(ing)? (limit|cap)|max(imum)? (total )?spend(ing)?',
  '(what is|what s|how (big|large|high) is) your (\\p{L}+ ){0,2}budget( .*)?',
  'gesamtbudget|presupuesto|orçamento',
);

export const TOTAL = anywhere(
  '(sub|grand)?totals?|sum|overall|average|avg|mean|median|summe|gesamt\\p{L}*|totale|totaal',
);
/** Never an item, so nothing need be asked. */
export const BOOKKEEPING = whole(
  '|index|unnamed \\d+|row|no|nr|(grand )?total|sum|timestamp|date|(.* )?id|(notes?|comments?|remarks?)',
  'zeitstempel|horodateur|marca temporal',
);
/** Says something of the bidder or of the row, as a whole name. */
export const DETAIL = whole(
  '((your|respondent|customer|household|annual|monthly|billing|shipping|birth|company) ?)?' +
    '(age|zip( ?code)?|post(al)? ?code|gender|sex|income|salary|revenue|employees|headcount|education|region|country|segment)',
  '(tele)?phone (number|no)|tel|latitude|longitude|lat|lon|lng|duration|progress|height|weight|wave|condition|treatment',
  'rank(ing)?|score|rating|round|period|trial|turn|position|priority|version|quantity|qty|count|discount|tax(es)?( rate)?|vat|fees',
  '(is )?(won|win|winner|winning|lost|accepted|awarded|allocated|selected|paid|active|valid|sold|finished|completed?|consent|status)',
  '(starting|start|opening|minimum|reserve|retail|list) (bid|price|value)|(.* )?increment|(number of|num|no of) .*|.* count|years? of .*|(sum|total) (of|across) .*|too (cheap|expensive)',
  'alter|plz|postleitzahl|geschlecht|einkommen|âge|code postal|edad|código postal|età|leeftijd|gewonnen',
);
/** These may as well be in an item's name, such as "Day pass" or "QR code", so the cells must tell. */
export const MAYBE_DETAIL = new RegExp(
  [
    whole(
      'year|month|week|day|hour|group|shipping|volume|jahr|année|año|anno|jaar|.* (time|date|code|number|size|volume|year)|time|size',
      '[^\\d]+ (cm|mm|km|kg|lbs?)',
    ),
    anywhere(
      'age|income|zip|employees|founded|born|rank|score|rating|satisfaction|likelihood|nps|percent|pct|budget|total',
    ),
  ]
    .map(({ source }) => source)
    .join('|'),
  'u',
);
export const SURVEY_DETAIL =
  /^(how (old|many|often|likely|satisfied|important|long)|on a scale|(what is|what s) your (age|zip|post|phone|year)|(please )?rate )/;
/** An item in an electronics shop, and a detail anywhere else, so its cells must settle it. */
export const PHONE = whole(
  '((billing|shipping|mobile|cell|home|work) )?(phone|telephone|mobile|telefon|téléphone|teléfono)',
);

/** The columns that match, likeliest first. */
export function matching(words: readonly string[], ...names: RegExp[]): number[] {
  const found = names.flatMap((name) => words.flatMap((word, at) => (name.test(word) ? [at] : [])));
  return [...new Set(found)];
}
