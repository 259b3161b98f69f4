import { Badge } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import { clockFace } from '../../../shared/clock-face';
import { roughDuration, SECONDS_IN } from '../../ui/duration';
import type { Auction } from '../auction';

const TICK_MS = 250;

/** Counts down from the server's time, so the seller's own clock may be wrong. */
export function TimeLeft({ auction, until }: { auction: Auction; until: string }): ReactNode {
  const serverMs = Date.parse(auction.serverTime);
  const [nowMs, setNowMs] = useState(serverMs);
  useEffect(() => {
    const start = performance.now();
    const timer = setInterval(() => setNowMs(serverMs + performance.now() - start), TICK_MS);
    return () => clearInterval(timer);
  }, [serverMs]);
  const seconds = Math.max(0, Math.floor((Date.parse(until) - Math.max(nowMs, serverMs)) / 1000));
  const face = seconds < 2 * SECONDS_IN.day ? clockFace(seconds) : roughDuration(seconds);
  return (
    <Badge
      size="lg"
      role="timer"
      aria-label="Time left"
      style={{ fontVariantNumeric: 'tabular-nums' }}
    >
      {auction.status === 'paused' ? 'Stopped' : face}
    </Badge>
  );
}
