import { type ReactNode, useLayoutEffect } from 'react';
import type { Seller } from '../../../src/protocol/storefront.js';
import { isolate } from '../../shared/isolate.js';
import { Icon } from './icon.js';
import { paletteOf } from './palette.js';

interface FrameProps {
  title?: string;
  seller?: Seller;
  who?: string | null;
  practice?: boolean;
  online?: boolean;
  children: ReactNode;
}

export function Frame(props: FrameProps): ReactNode {
  const { title, seller, who, practice, online = true, children } = props;
  useColour(seller?.colour);
  const byline = [
    seller?.name && `By ${isolate(seller.name)}`,
    who && `For ${isolate(who)}`,
    practice && 'Practice sale: no real money',
  ];
  return (
    <>
      <header className="masthead">
        <img src={seller?.logo?.small ?? '/favicon.svg'} alt="" />
        <div>
          <h1>
            <bdi>{title ?? 'Sibyl'}</bdi>
          </h1>
          <p>{byline.filter(Boolean).join(' · ')}</p>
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

function useColour(colour?: string | null): void {
  useLayoutEffect(() => {
    const { style } = document.documentElement;
    const palette = Object.entries(colour ? paletteOf(colour) : {});
    for (const [name, value] of palette) style.setProperty(name, value);
    return () => palette.forEach(([name]) => style.removeProperty(name));
  }, [colour]);
}
