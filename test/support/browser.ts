import { readFileSync } from 'node:fs';
import type { AxeResults } from 'axe-core';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { findChromium } from './chromium.js';

export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1440, height: 900 };

export async function launchBrowser(): Promise<Browser> {
  // A page here lives for seconds, which is too short to repay V8's optimising compilers.
  const args = ['--disable-gpu', '--disable-quic', '--js-flags=--no-opt --no-maglev'];
  return chromium.launch({ ...(await findChromium()), args });
}

export interface TestBrowser {
  /** A page in a new profile, closed after the test. `page.context().newPage()` is a second tab. */
  newPage(options?: BrowserContextOptions): Promise<Page>;
}

/**
 * A browser for the tests of one file. A test fails if one of its pages throws, breaks the content
 * policy or logs an error. Failed requests pass, since tests provoke refusals and outages.
 */
export function useBrowser(): TestBrowser {
  let browser: Browser;
  const errors: string[] = [];

  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  return {
    async newPage(options) {
      const context = await browser.newContext({
        viewport: DESKTOP,
        locale: 'en-US',
        reducedMotion: 'reduce',
        ...options,
      });
      context.setDefaultTimeout(60_000);
      context.on('weberror', (thrown) => errors.push(String(thrown.error().stack)));
      context.on('console', (message) => {
        const isFailedRequest = /^(Failed to load resource|WebSocket connection to)/;
        if (message.type() === 'error' && !isFailedRequest.test(message.text())) {
          errors.push(message.text());
        }
      });
      return context.newPage();
    },
  };
}

/** The serious and critical faults that axe finds in the page as it stands. */
export async function accessibilityFaults(page: Page, onlyRules?: string[]): Promise<string[]> {
  if (!(await page.evaluate('"axe" in window'))) {
    await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  }
  const options = { runOnly: onlyRules, resultTypes: ['violations'], preload: false };
  const violations = await page.evaluate<AxeResults['violations']>(
    `axe.run(${JSON.stringify(options)}).then(({ violations }) => violations)`,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

/** The only rules whose verdict a colour scheme can change. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** In light and in dark, axe finds no serious fault; and the page is no wider than the screen. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    // A page hears of the change with its next frame, and may then fade to its new colours.
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
    await page.evaluate(`Promise.allSettled(document.getAnimations()
      .filter((each) => each instanceof CSSTransition).map((each) => each.finished)).then(() => {})`);
    const rules = colorScheme === 'dark' ? COLOUR_RULES : undefined;
    expect(await accessibilityFaults(page, rules)).toEqual([]);
  }
  const width = await page.evaluate('document.documentElement.scrollWidth');
  expect(width).toBeLessThanOrEqual(page.viewportSize()!.width);
}
