/**
 * The decimals of each currency. They are written out because `Intl` gives other answers on other
 * releases of Node, and an amount in minor units means nothing without them.
 *
 * They are the decimals of everyday use, as in the Unicode CLDR. Its releases disagree on COP, HUF,
 * IDR, PKR and RSD, which have the 2 of ISO 4217 here. A change to an entry changes what a market
 * file means.
 */
const IN_USE: Record<number, string> = {
  0: `
    AFN ALL BIF CLP DJF GNF IQD IRR ISK JPY KMF KPW KRW LAK LBP MGA MMK PYG RWF SLL SOS SYP UGX
    VND VUV XAF XOF XPF YER`,
  2: `
    AED AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF
    CHF CNY COP CRC CUC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GTQ
    GYD HKD HNL HRK HTG HUF IDR ILS INR JMD KES KGS KHR KYD KZT LKR LRD LSL MAD MDL MKD MNT MOP
    MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB
    SAR SBD SCR SDG SEK SGD SHP SLE SRD SSP STN SVC SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD
    UYU UZS VES WST XCD XCG XDR XSU ZAR ZMW ZWG ZWL`,
  3: 'BHD JOD KWD LYD OMR TND',
};

/** Units of account and currencies of the past, where they do not have the usual decimals. */
const OTHERS: Record<number, string> = {
  0: 'ADP BYR ESP ITL LUF MGF MRO STD TMM TRL UYI ZMK ZWD',
  4: 'CLF UYW',
};

export const USUAL_DECIMALS = 2;

const entriesOf = (table: Record<number, string>): [string, number][] =>
  Object.entries(table).flatMap(([decimals, codes]) =>
    codes
      .trim()
      .split(/\s+/)
      .map((code): [string, number] => [code, Number(decimals)]),
  );

export const CURRENCY_CODES: ReadonlySet<string> = new Set(entriesOf(IN_USE).map(([code]) => code));

const DECIMALS = new Map([...entriesOf(IN_USE), ...entriesOf(OTHERS)]);

export function decimalsOfCurrency(code: string): number {
  return DECIMALS.get(code.toUpperCase()) ?? USUAL_DECIMALS;
}
