import { SegmentedControl } from '@mantine/core';
import { useDebouncedValue, useElementSize, useWindowEvent } from '@mantine/hooks';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { PreviewMessage } from '../../../../src/protocol/storefront';
import { Section } from '../../ui/section';
import type { Shop } from './shop-edits';

const WIDTHS = { Phone: 390, Desktop: 1100 };
const TYPING_PAUSE_MS = 150;

/** The bidder's own page in a frame, which draws whatever it is sent. */
export function Preview({ shop }: { shop: Shop }): ReactNode {
  const [screen, setScreen] = useState<keyof typeof WIDTHS>('Phone');
  const [loads, setLoads] = useState(0);
  const [settled] = useDebouncedValue(shop, TYPING_PAUSE_MS);
  const frame = useRef<HTMLIFrameElement>(null);
  const { ref, width, height } = useElementSize();

  useWindowEvent('message', ({ source, origin, data }: MessageEvent<PreviewMessage>) => {
    const isOurs = source === frame.current?.contentWindow && origin === location.origin;
    if (isOurs && data instanceof Object && 'ready' in data) setLoads((count) => count + 1);
  });
  useEffect(() => {
    const message: PreviewMessage = { storefront: asSaved(settled) };
    if (loads > 0) frame.current?.contentWindow?.postMessage(message, location.origin);
  }, [settled, loads]);

  const scale = Math.min(1, width / WIDTHS[screen]) || 1;
  return (
    <div className="shop-preview" data-screen={screen}>
      <Section
        title="Preview"
        actions={
          <SegmentedControl
            aria-label="Screen"
            size="xs"
            data={['Phone', 'Desktop']}
            value={screen}
            onChange={setScreen}
          />
        }
      >
        <div ref={ref} className="shop-screen">
          <iframe
            ref={frame}
            src="/preview"
            title="The page as bidders see it"
            style={{ width: WIDTHS[screen], height: height / scale, scale }}
          />
        </div>
      </Section>
    </div>
  );
}

const tidy = (text: string | null): string | null => text?.trim() || null;

/** Without blank texts, and without a colour that is only half typed. */
function asSaved({ auction, seller, items }: Shop): Shop {
  return {
    auction,
    seller: {
      name: tidy(seller.name),
      logo: seller.logo,
      colour: seller.colour?.match(/^#[\da-f]{6}$/)?.[0] ?? null,
      introduction: tidy(seller.introduction),
      contact: tidy(seller.contact),
    },
    items: items.map((item) => ({
      ...item,
      description: tidy(item.description),
      group: tidy(item.group),
    })),
  };
}
