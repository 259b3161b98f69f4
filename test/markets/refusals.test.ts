import { fieldsNamedAs, refusalOf } from '../../client/admin/forms/refusal.js';
import { draftOf } from '../../client/admin/markets/editor/market-draft.js';
import { marketFields } from '../../client/admin/markets/editor/market-fields.js';
import type { Policy } from '../../client/admin/markets/markets.js';
import { idsOf, policyFields } from '../../client/admin/markets/policy-options.js';
import {
  type BiddersDraft,
  draftOf as biddersDraftOf,
  valuationsOf,
} from '../../client/admin/samples/builder/bidders-draft.js';
import { biddersFields } from '../../client/admin/samples/builder/bidders-fields.js';
import { InputError } from '../../src/engine/errors.js';
import type { MarketSpec } from '../../src/engine/market/spec.js';
import { surveyOf } from '../../src/engine/market/survey.js';
import { priceMarket } from '../../src/index.js';

/** Names that look like a place, or like the end of one. */
const NAMES = [
  'Big booth',
  'Hall: east',
  'items[0].reserve',
  'segments[0].count: 3',
  'a.b',
  'a[0]',
];

const PRICE_LIST = {
  kind: 'fixed-prices',
  options: { properties: { prices: { title: 'Price a unit', keys: 'items' } } },
} as unknown as Policy;

async function errorOf(act: () => unknown): Promise<InputError> {
  try {
    await act();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('Nothing was refused');
}

/** What the market editor makes of the engine's refusal of this market. */
async function inEditor(changes: MarketSpec) {
  const segments = [{ id: 'all', count: 1, values: [{ additive: { a: 1 } }] }];
  const spec = { currency: 'USD', segments, ...changes };
  const draft = draftOf(spec);
  return refusalOf(await errorOf(() => priceMarket(spec)), [
    ...marketFields(draft),
    ...policyFields('policy', draft.policy, [PRICE_LIST], idsOf(draft)),
  ]);
}

async function inBuilder(draft: BiddersDraft) {
  const error = await errorOf(() => surveyOf(valuationsOf(draft), 1, 'samples'));
  return refusalOf(error, biddersFields(draft));
}

describe.each(NAMES)('with an item named "%s"', (id) => {
  test('a second item of that name is refused at its own row', async () => {
    expect(await inEditor({ items: [{ id: 'a' }, { id }, { id }] })).toEqual({
      path: 'items.2.id',
      reason: `"${id}" is listed twice`,
      message: `Item "${id}", name: "${id}" is listed twice`,
    });
  });

  test("a sample's amount for it is refused at the segment's samples", async () => {
    const segments = [{ id: 'all', count: 1, values: [{ additive: { [id]: 1e12 } }] }];
    expect(await inEditor({ items: [{ id }], segments })).toMatchObject({
      path: 'segments.0.sampleSet',
      message: expect.stringMatching(/^Segment "all", samples: 1000000000000 is too large/),
    });
  });

  test('its list price is refused at its own input', async () => {
    const items = [{ id: 'a' }, { id, reserve: 5 }];
    const policy = { kind: 'fixed-prices', prices: { a: 1, [id]: 4 } };
    expect(await inEditor({ items, policy })).toEqual({
      path: `policy.prices.${id}`,
      reason: "This is below the item's reserve",
      message: `Price a unit for "${id}": this is below the item's reserve`,
    });
  });

  test('its amount in the builder is refused at its own row', async () => {
    const draft = biddersDraftOf([{ xos: [{ a: 1 }, { a: 1, [id]: { uniform: [1, 1e12] } }] }]);
    expect(await inBuilder(draft)).toMatchObject({
      path: 'types.0.plans.1.rows.1.amount',
      message: expect.stringContaining(`Type 1, ${id}: 1000000000000 is too large`),
    });
  });
});

test('of two rows with one name in the builder, the second is refused', async () => {
  const draft = biddersDraftOf([{ additive: { a: 1, b: 1 } }]);
  draft.types[0].plans[0].rows[1].items = ' a';
  expect(await inBuilder(draft)).toMatchObject({
    path: 'types.0.plans.0.rows.1.items',
    message: 'Type 1, a: this is listed twice',
  });
});

test('a place that no field has, or no place, leaves the message whole and on no input', () => {
  const errors = [
    new InputError('name.csv row 2', 'has no amount'),
    new InputError('', 'name: this only looks like a place'),
    new Error('name: so does this'),
  ];
  for (const error of errors) {
    const { path, message } = refusalOf(error, fieldsNamedAs({ name: '' }));
    expect({ path, message }).toEqual({ path: undefined, message: error.message });
  }
});

test('a detail that does not start with its place is shown whole on the input', () => {
  const detail = 'There is already an account "username: x".';
  const error = Object.assign(new Error(detail), { place: 'username' });
  expect(refusalOf(error, fieldsNamedAs({ username: '' }))).toMatchObject({
    path: 'username',
    reason: detail,
  });
});
