import { type ReactNode, useState } from 'react';

export interface Request {
  busy: boolean;
  /** Why the last request failed, ready to show. */
  problem: ReactNode;
  run(send: () => Promise<unknown>): void;
}

/** Follows a request that a button starts. */
export function useRequest(): Request {
  const [busy, setBusy] = useState(false);
  const [message, setMessage] = useState<string>();
  return {
    busy,
    problem: message && (
      <p className="problem" role="alert">
        {message}
      </p>
    ),
    run(send) {
      setBusy(true);
      setMessage(undefined);
      send()
        .catch((error: Error) => setMessage(error.message))
        .finally(() => setBusy(false));
    },
  };
}
