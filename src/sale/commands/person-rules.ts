/** A bidder's own details. The record says that they changed, and never what they are. */
import { InputError } from '../../engine/errors.js';
import type { CheckoutReply } from '../../protocol/bidder.js';
import type { Bidder } from '../state/bidder.js';
import { bidderOf, type Sale } from '../state/sale.js';
import type { Rules } from './commands.js';

export const MAX_ANSWER_LENGTH = 1000;

export const PERSON_RULES: Rules<'amend' | 'erase'> = {
  amend(sale, command) {
    const known = bidderOf(sale, command.bidder);
    const { by, bidder, name = known.name, email = known.email } = command;
    if (name === known.name && email === known.email) return [];
    return [{ type: 'amended', by, bidder, name, email }];
  },

  erase(sale, { by, bidder }) {
    const { name, email, answers, order } = bidderOf(sale, bidder);
    const isKnown = [name, email, answers, order?.reason ?? null].some((each) => each !== null);
    return isKnown ? [{ type: 'erased', by, bidder }] : [];
  },
};

/** What a buyer has answered, once that is all that the seller requires. */
export function checkedAnswers(
  { auction: { checkout } }: Sale,
  { answers, agreed }: CheckoutReply = {},
): Bidder['answers'] {
  const given = new Map<string, unknown>(Object.entries(answers ?? {}));
  const kept = (checkout?.questions ?? []).flatMap(({ label, required }) => {
    const answer = textOf(given.get(label) ?? '', label);
    given.delete(label);
    if (required && answer === '') throw new InputError(placeOf(label), 'needs an answer');
    return answer === '' ? [] : [[label, answer]];
  });
  const [unasked] = given.keys();
  if (unasked !== undefined) throw new InputError(placeOf(unasked), 'is not asked in this sale');
  if (checkout?.terms && !agreed)
    throw new InputError('agreed', 'you must agree to the terms to buy');
  return kept.length > 0 ? Object.fromEntries(kept) : null;
}

const placeOf = (label: string): string => `answers[${JSON.stringify(label.slice(0, 100))}]`;

function textOf(answer: unknown, label: string): string {
  const isText = typeof answer === 'string' && !/[^\P{Cc}\r\n\t]|\p{Cs}/u.test(answer);
  if (isText && answer.length <= MAX_ANSWER_LENGTH) return answer.trim();
  throw new InputError(placeOf(label), `must be text of at most ${MAX_ANSWER_LENGTH} characters`);
}
