import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { Bidder } from '../../src/bidder/index.js';
import '../shared/font.css';
import { BidderPage } from './bidder-page.js';
import { DemoPage } from './entry/demo-page.js';
import { JoinPage } from './entry/join-page.js';
import './styles/base.css';
import './styles/controls.css';
import './styles/offer.css';
import './styles/screens.css';

function page(): ReactNode {
  if (location.pathname.startsWith('/join')) return <JoinPage token={location.hash.slice(1)} />;
  if (location.pathname.startsWith('/demo')) return <DemoPage />;
  return <BidderPage bidder={new Bidder(location.href)} />;
}

// A second link pasted into this tab differs only in its fragment, which loads nothing by itself.
addEventListener('hashchange', () => location.reload());

createRoot(document.getElementById('root')!).render(page());
