import { InputError, priceMarket, priceOutcomes, rehearse } from '../../src/index.js';

const market = { segments: [{ id: 'all', count: 2, values: [{ additive: { a: 5 } }] }] };
const menu = async (arrival?: any): Promise<any> => (await priceMarket(market)).menu(arrival);
const outcomes = (change: object) =>
  priceOutcomes({
    segments: { all: [{ values: { a: 5 } }] },
    isFeasible: () => true,
    policy: { name: 'give', decide: () => 'a' },
    ...change,
  });

test.each<[string, () => unknown]>([
  ['options: unknown key "sead"', () => priceMarket(market, { sead: 1 } as any)],
  ['arrival: expected object', () => menu('all')],
  ['arrival: unknown key "history"', () => menu({ history: [] })],
  ['arrival.after[0].segment: this is missing', () => menu({ after: [{ items: ['a'] }] })],
  ['items: expected array', async () => (await menu()).quote('a')],
  ['options: expected object', () => rehearse({ market, runs: 1 }, [] as any)],
  ['policy: this is missing', () => outcomes({ policy: undefined })],
  ['isFeasible: expected a function', () => outcomes({ isFeasible: true })],
  ['isFeasible: must not be async', () => outcomes({ isFeasible: async () => false })('all')],
  ['history[0]: expected object', () => outcomes({})('all', ['a'] as any)],
])('a wrong argument is refused as %s', async (message, call) => {
  const refused = Promise.resolve().then(call);
  await expect(refused).rejects.toThrow(InputError);
  await expect(refused).rejects.toThrow(message);
});

test("a rehearsal runs a policy of the user's own", async () => {
  const never = { name: 'never', decide: () => [] };
  const plan = { market, runs: 1, policies: [{ kind: 'never' }, { kind: 'first-come' }] };
  const reports = await rehearse(plan, { policies: [never] });
  expect(reports.map(({ welfare }) => welfare.posted.mean)).toEqual([0, 5]);
});
