import { type ReactNode, useState } from 'react';
import { plainEmail } from '../../../src/protocol/people.js';
import { Form } from '../ui/form.js';
import { useRequest } from '../ui/use-request.js';
import { EmailField, emailMistake } from './person-fields.js';
import { post } from '../ui/post.js';

/** The server does not say whether it knows an address, or whether it sends mail. */
export function LostLink(): ReactNode {
  const [email, setEmail] = useState('');
  const [mistake, setMistake] = useState<string>();
  const [askedFor, setAskedFor] = useState<string>();
  const request = useRequest();

  const ask = (): void => {
    const found = emailMistake(email);
    setMistake(found);
    setAskedFor(undefined);
    if (found) return;
    const address = plainEmail(email);
    request.run(() => post('join/lost', { email: address }).then(() => setAskedFor(address)));
  };
  const change = (text: string): void => {
    setEmail(text);
    setMistake(undefined);
  };
  return (
    <details className="card">
      <summary>
        <h2>Lost your link?</h2>
        <span className="muted small">If you already have a place, ask for its link again.</span>
      </summary>
      <Form onSubmit={ask}>
        <EmailField
          label="Address you took part with"
          value={email}
          {...{ mistake }}
          onChange={change}
        />
        <button disabled={request.busy}>Ask for my link</button>
        {request.problem}
        {askedFor && (
          <p className="note" role="status">
            If <b>{askedFor}</b> has a place, its link will be mailed there or left for the seller
            to pass on. If nothing comes soon, ask the seller.
          </p>
        )}
      </Form>
    </details>
  );
}
