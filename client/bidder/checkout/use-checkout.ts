import { useState } from 'react';
import type { CheckoutReply, PublicAuction } from '../../../src/bidder/index.js';

export interface CheckoutDraft {
  answerTo(label: string): string;
  answer(label: string, text: string): void;
  hasAgreed: boolean;
  agree(isAgreed: boolean): void;
  isComplete: boolean;
  reply: CheckoutReply;
}

/** What a buyer has filled in. It outlasts an offer, but is not kept in the browser's storage. */
export function useCheckout({ checkout }: PublicAuction): CheckoutDraft {
  const { questions = [], terms = null } = checkout ?? {};
  const [answers, setAnswers] = useState<ReadonlyMap<string, string>>(new Map());
  // The text itself, so that a tick does not carry over to terms that the seller has changed.
  const [agreedTerms, setAgreedTerms] = useState<string | null>(null);

  const answerTo = (label: string): string => answers.get(label) ?? '';
  const hasAgreed = terms !== null && terms === agreedTerms;
  const isAnswered = questions.every(({ label, required }) => !required || answerTo(label).trim());
  return {
    answerTo,
    answer: (label, text) => setAnswers(new Map(answers).set(label, text)),
    hasAgreed,
    agree: (isAgreed) => setAgreedTerms(isAgreed ? terms : null),
    isComplete: isAnswered && (hasAgreed || terms === null),
    reply: {
      answers: Object.fromEntries(questions.map(({ label }) => [label, answerTo(label)])),
      agreed: hasAgreed,
    },
  };
}
