import { learntOf } from '../engine/learning/findings.js';
import { describeLearnt } from '../engine/learning/wording.js';
import { bundleOf, compareBundles, idsOf } from '../engine/market/bundle.js';
import type { Catalogue } from '../engine/market/catalogue.js';
import { formatAmount } from '../engine/market/money.js';
import { fits } from '../engine/market/stock.js';
import { PastTurns } from '../engine/pricing/past-turns.js';
import { createPricer, type Pricer } from '../engine/pricing/pricer.js';
import { DEFAULT_SEED } from '../engine/random.js';
import { loadPolicyModules } from '../workers/policy-modules.js';
import { blame, openMarket, policyNamed } from './market-argument.js';
import type { MenuFlags } from './menu.js';
import { countOf, percent, print, printJson, table, warn, wrap } from './output.js';

export async function showMenu(argument: string, flags: MenuFlags): Promise<void> {
  const file = await openMarket(argument);
  const policies = await loadPolicyModules(flags.policyModule);
  const policy = flags.policy ? policyNamed(flags.policy, file, policies) : file.market.policy;
  const market = { ...file.market, policy };
  const asked = (flags.quote ?? []).map((text) =>
    bundleOf(market, itemIds(market, text), `--quote ${text}`),
  );

  const seed = flags.seed ?? market.seed ?? DEFAULT_SEED;
  const { pricer, menu, situation, belief } = await createPricer(market, { seed, policies })
    .then((pricer) => {
      const turn = turnAfter(pricer, flags);
      return { pricer, ...turn, menu: pricer.menu(turn.situation) };
    })
    .catch((error) => {
      throw blame(error, file, flags);
    });

  const { listing } = menu;
  const options = listing.options
    .toSorted((a, b) => compareBundles(a.bundle, b.bundle))
    .map(({ bundle, price, odds }) => ({
      items: idsOf(market, bundle),
      price: formatAmount(price, market.decimals),
      odds,
    }));
  const quotes = asked.map((bundle) => {
    const price = fits(market, situation.remaining, bundle) ? menu.quote(bundle) : null;
    return {
      items: idsOf(market, bundle),
      price: price === null ? null : formatAmount(price, market.decimals),
    };
  });
  const segment = market.segments[situation.segment].id;
  const { currency } = market;
  const learnt = belief && learntOf(market, belief);
  warn(listing.warnings);
  if (flags.json) {
    const about = { segment, policy: pricer.policyName, currency, quotable: listing.quotes };
    return printJson({ ...about, options, quotes, learnt });
  }

  const priceTitle = currency ? `Price (${currency})` : 'Price';
  const toCome = situation.toCome.reduce((sum, count) => sum + count, 0);
  const quoted = quotes.map(({ items, price }) => [bundleName(items), price ?? 'not for sale']);
  print(
    `${file.spec.name ?? argument}\nTurn ${situation.turn + 1}, for segment "${segment}", with ` +
      `${countOf(toCome, 'bidder')} to come. Policy: ${pricer.policyName}.`,
    table([
      ['Bundle', priceTitle, 'Odds'],
      ...options.map(({ items, price, odds }) => [bundleName(items), price, percent(odds)]),
    ]),
    quoted.length > 0 ? table([['Quote', priceTitle], ...quoted]) : '',
    learnt?.answers
      ? describeLearnt(learnt, String)
          .map(({ text, range }) => wrap(`${text} ${range}`))
          .join('\n')
      : '',
    'The odds say how often a bidder of this segment takes each bundle.' +
      (listing.quotes ? '\nOther bundles have a price too: ask with --quote a+b.' : ''),
  );
}

function turnAfter(
  pricer: Pricer,
  { after = [], segment }: MenuFlags,
): ReturnType<PastTurns['at']> {
  const { market } = pricer.setting;
  const past = after.map(([id, text]) => ({ segment: id, items: itemIds(market, text) }));
  const places = { segment: '--segment', after: (at: number) => `--after ${after[at].join('=')}` };
  return new PastTurns(pricer, places).at({ segment, after: past });
}

function itemIds({ items }: Catalogue, text: string): string[] {
  if (text === '') return [];
  return items.some(({ id }) => id === text) ? [text] : text.split('+').map((id) => id.trim());
}

function bundleName(ids: string[]): string {
  const parts = [...new Set(ids)].map((id) => {
    const units = ids.lastIndexOf(id) - ids.indexOf(id) + 1;
    return units > 1 ? `${units} x ${id}` : id;
  });
  return parts.join(' + ') || '(nothing)';
}
