// Plays a market's first turns, and writes down all that a bidder could be shown.
// `scripts/record-golden.js` keeps the result, and the golden test expects the same ever after.
const TURNS = 6;
const QUOTES = 4;
/** Bidders of each segment who wait at the last turn, beyond all that the market expects. */
const CROWD = 3;

/** `engine` is the engine's own functions: the test has them from `src`, the script from `dist`. */
export async function play(engine, spec, pricerOptions) {
  if (spec.learning) return playLearning(engine, spec, pricerOptions);
  const { createMarket, createPricer, createRandom, offerOptions, situationOf } = engine;
  const { seed } = pricerOptions;
  const market = createMarket(spec);
  const pricer = await createPricer(market, pricerOptions);
  const random = createRandom(seed, 'golden');
  const pick = (list) => Math.floor(random() * list.length);
  const words = (bundle, price) => `${bundle.join('+') || '-'}=${price}`;

  const remaining = market.items.map(({ stock }) => stock);
  const served = market.segments.map(() => 0);
  const history = [];
  const turns = [];
  const expected = market.segments.reduce((sum, { count }) => sum + count, 0);
  for (let turn = 0, last = Math.min(TURNS, expected) - 1; turn <= last; turn++) {
    const segment = market.order?.[turn] ?? pick(market.segments);
    const isCrowded = turn === last && !market.order;
    const menu = pricer.menu(
      situationOf(market, {
        segment,
        remaining: [...remaining],
        served,
        waiting: isCrowded ? market.segments.map(({ count }) => count + CROWD) : undefined,
        history: pricer.needsHistory ? [...history] : undefined,
      }),
    );
    const options = offerOptions(menu.listing, seed, turn + 1);
    const asked = Array.from({ length: QUOTES }, (_, at) =>
      Array.from({ length: at + 1 }, () => pick(market.items)).sort((a, b) => a - b),
    );
    const choice = menu.choose(market.distributions[segment].draw(random), options);
    turns.push({
      menu: options.map(({ bundle, price }) => words(bundle, price)).join(' '),
      quotes: asked.map((bundle) => words(bundle, menu.quote(bundle))).join(' '),
      choice: words(choice.bundle, choice.price),
    });
    for (const item of choice.bundle) remaining[item]--;
    served[segment]++;
    history.push({ segment, bundle: choice.bundle });
  }
  return { policy: pricer.policyName, turns };
}

/** A market that learns is played for longer, by the clock, and by bidders unlike its samples. */
async function playLearning(
  { createMarket, createPricer, createRandom, offerOptions, PastTurns },
  spec,
  pricerOptions,
) {
  const market = createMarket(spec);
  const pricer = await createPricer(market, pricerOptions);
  const random = createRandom(pricerOptions.seed, 'golden');
  const [past, after] = [new PastTurns(pricer), []];
  const turns = Array.from({ length: 2 * TURNS }, (_, turn) => {
    const { id: segment } = market.segments[turn % market.segments.length];
    const elapsed = turn / (4 * TURNS);
    const { situation } = past.at({ segment, elapsed, after });
    const menu = pricer.menu(situation);
    const options = offerOptions(menu.listing, pricerOptions.seed, turn + 1);
    const { bundle } =
      turn % 5 === 0 ? options[Math.floor(random() * options.length)] : { bundle: [] };
    after.push({ segment, elapsed, items: bundle.map((item) => market.items[item].id) });
    return options.map((option) => `${option.bundle.join('+') || '-'}=${option.price}`).join(' ');
  });
  return { policy: pricer.policyName, turns };
}
