import type { ReactNode } from 'react';
import { Notice } from './notice.js';

export function BadLink(): ReactNode {
  return (
    <Notice icon="link" tone="quiet" title="This link does not work">
      It may be incomplete, or the seller may have withdrawn it. Open the whole link again, or ask
      the seller for a new one.
    </Notice>
  );
}
