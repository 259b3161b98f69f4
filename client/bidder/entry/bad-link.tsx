import type { ReactNode } from 'react';
import { Notice } from '../ui/notice.js';
import { LostLink } from './lost-link.js';

const ADVICE =
  'It may be incomplete, or the seller may have withdrawn it. Open the whole link again, or ask the seller for a new one.';

export function BadLink({ advice = ADVICE }: { advice?: string }): ReactNode {
  return (
    <div className="stack narrow">
      <Notice icon="link" tone="quiet" title="This link does not work">
        {advice}
      </Notice>
      <LostLink />
    </div>
  );
}
