import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { Bidder } from '../../src/bidder/index.js';
import { tokenOf } from '../../src/bidder/link.js';
import '../shared/font.css';
import { guardAgainstTranslators } from '../shared/translator-guard.js';
import { BidderPage } from './bidder-page.js';
import { ConfirmPage } from './entry/confirm-page.js';
import { DemoPage } from './entry/demo-page.js';
import { JoinPage } from './entry/join-page.js';
import { PreviewPage } from './entry/preview-page.js';
import './styles/base.css';
import './styles/controls.css';
import './styles/forms.css';
import './styles/screens.css';
import './styles/catalogue.css';
import './styles/turn.css';
import './styles/basket.css';
import './styles/print.css';

function page(): ReactNode {
  if (location.pathname.startsWith('/join')) {
    const fragment = location.hash.slice(1);
    const mailed = new URLSearchParams(fragment).get('confirm');
    const token = tokenOf(mailed ?? fragment);
    return mailed === null ? <JoinPage token={token} /> : <ConfirmPage token={token} />;
  }
  if (location.pathname.startsWith('/demo')) return <DemoPage />;
  if (location.pathname.startsWith('/preview')) return <PreviewPage />;
  return <BidderPage bidder={new Bidder(location.href)} token={tokenOf(location.hash.slice(1))} />;
}

// A second link pasted into this tab differs only in its fragment, which loads nothing by itself.
addEventListener('hashchange', () => location.reload());

guardAgainstTranslators(document.body);
createRoot(document.getElementById('root')!).render(page());
