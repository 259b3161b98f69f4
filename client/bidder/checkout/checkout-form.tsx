import { type ReactNode, useState } from 'react';
import type { CheckoutReply, PublicAuction } from '../../../src/bidder/index.js';
import { paymentWarning } from '../sale/warnings.js';
import { Field, Form } from '../ui/form.js';
import { Terms } from '../sale/terms.js';
import type { CheckoutDraft } from './use-checkout.js';

const MAX_ANSWER_LENGTH = 1000;

interface CheckoutFormProps {
  auction: PublicAuction;
  draft: CheckoutDraft;
  onComplete(reply: CheckoutReply): void;
  /** The buttons. */
  children: ReactNode;
}

/** The seller's questions, terms and time to pay, as far as the sale has any. */
export function CheckoutForm(props: CheckoutFormProps): ReactNode {
  const { auction, draft, onComplete, children } = props;
  const { questions = [], terms } = auction.checkout ?? {};
  const [wasTried, setWasTried] = useState(false);
  const deadline = paymentWarning(auction);
  const lacksAgreement = wasTried && !draft.hasAgreed;

  const submit = (): void => {
    setWasTried(true);
    if (draft.isComplete) onComplete(draft.reply);
  };
  return (
    <Form onSubmit={submit}>
      {questions.map(({ label, required }) => {
        const value = draft.answerTo(label);
        const isMissing = wasTried && required && !value.trim();
        return (
          <Field
            key={label}
            {...{ label, required, value }}
            isMultiline
            hint={required ? undefined : 'Optional'}
            maxLength={MAX_ANSWER_LENGTH}
            mistake={isMissing ? 'The seller needs an answer to this.' : undefined}
            onChange={(text) => draft.answer(label, text)}
          />
        );
      })}
      {terms && (
        <div className="field">
          <Terms text={terms} />
          <label className="check">
            <input
              type="checkbox"
              checked={draft.hasAgreed}
              aria-invalid={lacksAgreement}
              onChange={(event) => draft.agree(event.target.checked)}
            />
            I agree to the seller’s terms
          </label>
          {lacksAgreement && (
            <p className="mistake" role="alert">
              You must agree to the terms to buy.
            </p>
          )}
        </div>
      )}
      {deadline && <p className="warning">{deadline}</p>}
      {children}
    </Form>
  );
}
