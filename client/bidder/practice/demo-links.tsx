import type { ReactNode } from 'react';

/** Where a visitor to the demo can go next. */
export function DemoLinks({ auctionId, token }: { auctionId: string; token: string }): ReactNode {
  return (
    <nav className="card debrief" aria-label="What next">
      <p>
        Since this was practice, the seller can see what each choice was worth. So can you, with no
        password.
      </p>
      <a className="button" href={`/admin/demo/${auctionId}#${token}`}>
        See it as the seller
      </a>
      <a className="button plain" href="/demo">
        Try the demo again
      </a>
    </nav>
  );
}
