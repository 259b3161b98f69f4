import fc from 'fast-check';
import {
  type ChoiceEvent,
  findBundle,
  nextChoice,
  NO_CHOICE,
  optionsOf,
} from '../../client/bidder/offer/choice.js';

const LISTED = [
  { items: ['a'], price: '4.00' },
  { items: [], price: '0.00' },
];
const PAIR = { items: ['a', 'b'], price: '9.00' };

function confirmBuys(events: ChoiceEvent[]) {
  const { picked, quoted } = events.reduce(nextChoice, NO_CHOICE);
  return findBundle(optionsOf(LISTED, quoted), picked);
}

test('a bundle whose price was asked for can be bought once the price has come', () => {
  const ask: ChoiceEvent = { type: 'picked', items: ['b', 'a'] };
  expect(confirmBuys([ask])).toBeUndefined();
  expect(confirmBuys([ask, { type: 'quoted', bundles: [PAIR] }])).toEqual(PAIR);
});

test('a bundle whose price was refused is not picked by a later quote', () => {
  const events: ChoiceEvent[] = [
    { type: 'picked', items: PAIR.items },
    { type: 'refused', items: PAIR.items },
    { type: 'quoted', bundles: [PAIR] },
  ];
  expect(confirmBuys(events)).toBeUndefined();
});

test('once Confirm buys something, no answers in any order change the bundle or its price', () => {
  const items = fc.constantFrom(['a', 'b'], ['b', 'a'], ['b'], ['b', 'b']);
  const answer: fc.Arbitrary<ChoiceEvent> = fc.oneof(
    fc.record({
      type: fc.constant('quoted'),
      bundles: fc.array(fc.record({ items, price: fc.constantFrom('7.00', '8.00') })),
    }),
    fc.record({ type: fc.constant('refused'), items }),
  );
  const answers = fc.array(answer);
  fc.assert(
    fc.property(
      fc.constantFrom(...LISTED, PAIR, undefined),
      answers,
      answers,
      (pick, before, after) => {
        const events: ChoiceEvent[] = [
          { type: 'quoted', bundles: [PAIR] },
          ...before,
          { type: 'picked', items: pick?.items },
          ...after,
        ];
        expect(confirmBuys(events)).toEqual(pick);
      },
    ),
    { seed: 1 },
  );
});
