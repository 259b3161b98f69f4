import type { ReactNode } from 'react';
import { Icon } from './icon.js';

interface FrameProps {
  title?: string;
  who?: string | null;
  practice?: boolean;
  online?: boolean;
  children: ReactNode;
}

export function Frame({ title, who, practice, online = true, children }: FrameProps): ReactNode {
  return (
    <>
      <header className="masthead">
        <img src="/favicon.svg" alt="" width="36" height="36" />
        <div>
          <h1>{title ?? 'Sibyl'}</h1>
          <p>{[who, practice && 'Practice sale: no real money'].filter(Boolean).join(' · ')}</p>
        </div>
      </header>
      <main>
        <div className="connection" role="status">
          {!online && (
            <p>
              <Icon name="spinner" /> Connection lost. Reconnecting…
            </p>
          )}
        </div>
        {children}
      </main>
    </>
  );
}
