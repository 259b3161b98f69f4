/** What cells say, as opposed to headers. */
import { type Cell, fold, isBlank, tidy } from '../../reading/cells.js';
import { roughly } from '../values/numbers.js';

const SUM =
  '(?:grand |sub[ -]?|column |sous[ -])?totals?|sum|summe|zwischensumme|gesamt(?:summe|betrag|ergebnis)?|insgesamt|' +
  '(?:sub)?totaal|totale|totalt|somme|razem|toplam|celkem|yhteensä|összesen|итого|всего|合計|小計|合计|总计|합계';
const STATISTIC =
  '(?:\\d+(?:st|nd|rd|th) |upper |lower )?(?:percentile|quartile)|averages?|avg|mean|median|minimum|maximum|variance|st(?:d|andard)?\\.? ?dev(?:iation)?|' +
  'durchschnitt|mittelwert|moyenne|médiane|promedio|mediana|média|gemiddelde?|среднее|平均';
const OF_WHAT =
  '(?: (?:général|general|geral|all|bids?|amount|value|price|wtp|sales|(?:in )?(?:usd|eur|gbp|chf|\\p{Sc})|\\d{4}))*';
const END = `${OF_WHAT}\\.? ?(?:[([].*)?:?$`;

/** The label of a row of totals or averages: "Total (EUR)", "Summe 2025", "Median:". */
export const SUMMARY = new RegExp(`^(?:${SUM}|${STATISTIC})${END}`, 'iu');
export const SUM_LABEL = new RegExp(`^(?:${SUM})${END}`, 'iu');
/** These may also name a person or a firm, so the amounts must bear them out. */
export const MAYBE_SUMMARY = new RegExp(
  `^(?:max|min|highest|lowest|count|n|sd|mode|range|media|summ?a|soma|all|overall)${END}|^(?:${SUM}|${STATISTIC})[ :]| (?:${SUM})$`,
  'iu',
);

/** How many units a cell of a 0/1 table asks for, if it is a plain yes or no. */
export function flagOf(cell: Cell | undefined): 0 | 1 | undefined {
  const text = fold(cell);
  if (/^(1([.,]0+)?|x|y|yes|true|✓)$/.test(text)) return 1;
  return isBlank(text) || /^(0([.,]0+)?|n|no|false)$/.test(text) ? 0 : undefined;
}

export const isYear = (number: number): boolean =>
  Number.isInteger(number) && number >= 1920 && number <= 2040;

/** What a status says of a bid or an order that was taken back. */
export const WITHDRAWN =
  /^(wc-)?(cancel(l?ed|lation)?|(fully )?refund(ed)?|storno|void(ed)?|returned|retracted|withdrawn|deleted|not attending|transferred|chargeback|storniert|(zurück)?erstattet|annulée?|remboursée?|cancelad[oa]|anulad[oa]|reembolsad[oa]|annullato|rimborsato|geannuleerd|terugbetaald)( ?[(/].*| by .*)?$/;

/** A quantity as people write it: "3", "3.00", "x3" or "3 pcs". NaN for anything else. */
export const unitsIn = (cell: Cell | undefined): number =>
  roughly(
    tidy(cell).replace(
      /^[x×] ?| ?(x|×|pcs?\.?|stk\.?|stück|units?)$|[.,]0+$(?<!^[1-9][.,]000)/gi,
      '',
    ),
  );
