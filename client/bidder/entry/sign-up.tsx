import { type ReactNode, useState } from 'react';
import { BidderError } from '../../../src/bidder/index.js';
import type { JoinLinkPreview } from '../../../src/protocol/bidder.js';
import { plainEmail } from '../../../src/protocol/people.js';
import { Field, Form } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { useRequest } from '../ui/use-request.js';
import { keepAndOpen, resume, retryKey } from './kept-invitation.js';
import { LostLink } from './lost-link.js';
import { EmailField, emailMistake, nameMistake } from './person-fields.js';
import { FieldError, post } from '../ui/post.js';
import { meansNoPlace } from './refusals.js';

interface Person {
  name: string;
  email: string;
}

interface SignUpProps {
  sale: JoinLinkPreview;
  token: string;
  onNoPlace(error: BidderError): void;
}

export function SignUp({ sale, token, onNoPlace }: SignUpProps): ReactNode {
  const { asksWho, confirmsByMail, placesLeft } = sale;
  const [person, setPerson] = useState<Person>({ name: '', email: '' });
  const [mistakes, setMistakes] = useState<Partial<Person>>({});
  const [mailedTo, setMailedTo] = useState<string>();
  const request = useRequest();

  const send = async (): Promise<void> => {
    const reply = await post<{ token: string } | { mailedTo: string }>('join', {
      token,
      name: person.name.trim() || undefined,
      email: asksWho ? plainEmail(person.email) : undefined,
      retryKey: retryKey(token),
    });
    if ('token' in reply) keepAndOpen(token, reply.token);
    else setMailedTo(reply.mailedTo);
  };
  const explain = (error: unknown): void => {
    const place = error instanceof FieldError && error.place;
    if (!(error instanceof BidderError)) throw error;
    if (place === 'name' || place === 'email') setMistakes({ [place]: error.message });
    else if (meansNoPlace(error.code)) onNoPlace(error);
    else throw error;
  };
  const submit = (): void => {
    const name = asksWho || person.name.trim() ? nameMistake(person.name) : undefined;
    const email = asksWho ? emailMistake(person.email) : undefined;
    setMistakes({ name, email });
    if (!name && !email && !resume(token)) request.run(() => send().catch(explain));
  };
  const field = (key: keyof Person) => ({
    value: person[key],
    mistake: mistakes[key],
    onChange(text: string): void {
      setPerson({ ...person, [key]: text });
      setMistakes({ ...mistakes, [key]: undefined });
    },
  });

  if (mailedTo) return <CheckYourMail address={mailedTo} onBack={() => setMailedTo(undefined)} />;
  const form = (
    <Form onSubmit={submit}>
      <Field
        {...field('name')}
        label="Your name"
        hint={`${asksWho ? 'So' : 'Optional, so'} that the seller knows who is buying.`}
        required={asksWho}
        autoComplete="name"
        maxLength={200}
      />
      {asksWho && (
        <EmailField
          {...field('email')}
          label="Your email"
          hint={confirmsByMail ? 'Your link is mailed there.' : 'So that the seller can reach you.'}
        />
      )}
      <button className="primary" disabled={request.busy}>
        Get my invitation
      </button>
      {request.problem}
    </Form>
  );
  const places =
    placesLeft === 1 ? 'One invitation is' : `${placesLeft.toLocaleString()} invitations are`;
  return (
    <div className="stack narrow">
      <Notice icon="ticket" title="Take part in this sale" footer={form}>
        {placesLeft > 0
          ? `${places} left. Taking one is free, and you do not have to buy.`
          : 'No invitations are left. If you were given one and it did not open, ask for it again.'}
      </Notice>
      <LostLink />
    </div>
  );
}

function CheckYourMail({ address, onBack }: { address: string; onBack(): void }): ReactNode {
  const footer = (
    <>
      <p className="muted small">If nothing comes in a few minutes, look in your spam folder.</p>
      <button className="plain" onClick={onBack}>
        Change the address
      </button>
    </>
  );
  return (
    <Notice icon="mail" title="Check your mail" footer={footer}>
      A link is on its way to <b>{address}</b>. Open it to take your place, which is not held until
      you do.
    </Notice>
  );
}
