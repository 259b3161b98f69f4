import type { ReactNode } from 'react';
import { Headline } from './headline.js';
import { Icon, type IconName } from './icon.js';

export interface NoticeProps {
  icon: IconName;
  tone?: 'brand' | 'good' | 'quiet';
  title: string;
  children?: ReactNode;
  /** Figures and buttons, under the text. */
  footer?: ReactNode;
}

/** Says where things stand, and what the bidder can do about it. */
export function Notice({ icon, tone = 'brand', title, children, footer }: NoticeProps): ReactNode {
  return (
    <section className="card notice">
      <span className={`emblem ${tone}`}>
        <Icon name={icon} />
      </span>
      <Headline>{title}</Headline>
      {children && <p className="muted">{children}</p>}
      {footer}
    </section>
  );
}
