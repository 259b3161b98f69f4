import type { ReactNode } from 'react';

/** It scrolls, so a keyboard must be able to reach it. */
export function Terms({ text }: { text: string }): ReactNode {
  return (
    <section className="sellers-text terms" aria-label="The seller’s terms" dir="auto" tabIndex={0}>
      {text}
    </section>
  );
}
