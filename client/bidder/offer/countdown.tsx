import { type ReactNode, useEffect, useState } from 'react';
import type { Bidder } from '../../../src/bidder/index.js';
import { clockFace } from '../../shared/clock-face.js';

const HURRY_SECONDS = 10;

interface CountdownProps {
  bidder: Bidder;
  expiresAt: string;
  turnSeconds: number;
}

/** The time left by the server's clock. It only informs: the server decides what is too late. */
export function Countdown({ bidder, expiresAt, turnSeconds }: CountdownProps): ReactNode {
  const [nowMs, setNowMs] = useState(() => bidder.serverNow());
  useEffect(() => {
    const timer = setInterval(() => setNowMs(bidder.serverNow()), 250);
    return () => clearInterval(timer);
  }, [bidder]);
  const exactSeconds = Math.max(0, (Date.parse(expiresAt) - nowMs) / 1000);
  const hurry = exactSeconds <= Math.min(HURRY_SECONDS, turnSeconds / 2);

  return (
    <div className={hurry ? 'countdown hurry' : 'countdown'}>
      <span
        className={exactSeconds >= 3600 ? 'long' : undefined}
        role="timer"
        translate="no"
        aria-label="Time left"
      >
        {clockFace(Math.floor(exactSeconds))}
      </span>
      <progress value={exactSeconds} max={turnSeconds} aria-hidden />
      <span className="unseen" role="alert">
        {hurry && 'Your time is nearly up.'}
      </span>
    </div>
  );
}
