import { priceOutcomes, type OutcomeMarket } from '../../src/engine/pricing/outcome-pricer.js';

/** A hall has one evening: a concert, or up to two talks. */
const hall: OutcomeMarket = {
  segments: {
    host: [{ values: { concert: 90, talk: 10 } }, { values: { concert: 30, talk: 20 }, weight: 3 }],
  },
  isFeasible(outcome, history) {
    const booked = history.flatMap((turn) => turn.outcome ?? []);
    return outcome === 'concert'
      ? booked.length === 0
      : booked.length < 2 && booked[0] !== 'concert';
  },
  policy: {
    name: 'raffle',
    decide: () => [
      { outcome: 'concert', chance: 0.25 },
      { outcome: 'talk', chance: 0.5 },
    ],
  },
};

const pricesOf = ({ options }: ReturnType<ReturnType<typeof priceOutcomes>>) =>
  Object.fromEntries(options.map(({ outcome, price, odds }) => [outcome, [price, odds]]));

test.each([
  ['lowest', 30],
  ['highest', 90],
] as const)('outcomes that are not bundles get their %s prices', (stance, concert) => {
  expect(pricesOf(priceOutcomes({ ...hall, pricing: { stance } })('host'))).toEqual({
    null: [0, 0.25],
    talk: [20, 0.5],
    concert: [concert, 0.25],
  });
});

test('tied bidders take the first option with the odds of the policy', () => {
  const firsts = Array.from({ length: 600 }, (_, seed) => {
    const { options } = priceOutcomes({ ...hall, seed })('host');
    return options.find(({ outcome }) => outcome !== 'concert')!.outcome;
  });
  expect(firsts.filter((first) => first === 'talk').length / 600).toBeCloseTo(2 / 3, 1);
});

test('a policy that remembers values has its odds conditioned on the history', () => {
  const menu = priceOutcomes({
    ...hall,
    policy: {
      name: 'echo',
      remembers: 'values',
      decide: ({ pastValues: [first] = [] }, { talk }) => {
        if (!first) return [{ outcome: 'talk', chance: talk / 20 }];
        return talk === first.talk ? 'talk' : null;
      },
    },
  });
  // After a talk, the first host had the value 10 with chance 1/7, and 20 with chance 6/7.
  const { talk } = pricesOf(menu('host', [{ segment: 'host', outcome: 'talk' }]));
  expect(talk[1]).toBeCloseTo((1 / 7) * (1 / 4) + (6 / 7) * (3 / 4), 12);
});

test('an outcome that fails the feasibility test is reported under the name of its policy', () => {
  expect(() => priceOutcomes(hall)('host', [{ segment: 'host', outcome: 'talk' }])).toThrow(
    'policy "raffle" gave "concert", which is not feasible',
  );
});

test.each([
  [{ segments: { host: [] } }, 'segments.host'],
  [{ segments: { host: [{ values: { talk: 1.5 } }] } }, 'segments.host[0].values.talk'],
  [{ segments: { guest: [{ values: {} }] } }, 'unknown segment "host"; the market has "guest"'],
  [{ pricing: { stance: 'low' } }, 'pricing.stance'],
])('bad input is refused with its place (%#)', (change, place) => {
  expect(() => priceOutcomes({ ...hall, ...change } as OutcomeMarket)('host')).toThrow(place);
});
