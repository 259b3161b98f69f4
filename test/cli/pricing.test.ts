import { loadMarket, rehearse } from '../../src/index.js';
import { sibylIn } from '../support/command.js';
import { scratchFolder } from '../support/scratch-folder.js';

const folder = scratchFolder();
const { sibyl, json } = sibylIn(folder.path);

/**
 * The first bidder has 10 or 40, and the last 20 for sure. The best policy sells to the first only
 * at 40, as does the prophet: each gets 30 on average, where first come gets 25.
 */
const market = (early: string, more = '') => `
items: [{ id: lamp }]
segments:
  - { id: early, count: 1, values: [${early}] }
  - { id: late, count: 1, values: [{ additive: { lamp: 20 } }] }
order: [early, late]
${more}`;
const LOW_OR_HIGH = '{ additive: { lamp: 10 } }, { additive: { lamp: 40 } }';
const lamp = folder.write('lamp.yaml', market(LOW_OR_HIGH));

describe('sibyl menu', () => {
  test('prices the next bidder in the order, with the empty bundle', async () => {
    const { options } = await json('menu lamp.yaml');
    expect(options).toEqual([
      { items: [], price: '0.00', odds: 0.5 },
      { items: ['lamp'], price: expect.stringMatching(/^\d\d\.\d\d$/), odds: 0.5 },
    ]);
    expect(Number(options[1].price)).toBeGreaterThan(10);
    expect(Number(options[1].price)).toBeLessThan(40);
  });

  test('follows past turns', async () => {
    const sold = await json('menu lamp.yaml --after early=lamp');
    expect(sold).toMatchObject({ segment: 'late', options: [{ items: [], odds: 1 }] });
    const { stdout } = await sibyl('menu lamp.yaml --after early= --quote lamp+lamp');
    expect(stdout).toMatch(/^lamp +[\d.]+ +100.0%$/m);
    expect(stdout).toMatch(/^2 x lamp +not for sale$/m);
  });
});

describe('sibyl simulate', () => {
  test('gives on several cores the figures that the library gives on one', async () => {
    const report = await json(
      'simulate lamp.yaml --runs 400 --policy auto,first-come --seed 2 --threads 2',
    );
    const policies = [{ kind: 'auto' }, { kind: 'first-come' }];
    const plan = { market: await loadMarket(lamp), policies, runs: 400, seed: 2 };
    expect(report.policies).toEqual(JSON.parse(JSON.stringify(await rehearse(plan))));

    const means = { posted: 30, policy: 30, prophet: 30, bestFlatPrice: 30, firstCome: 25 };
    for (const [way, exact] of Object.entries(means)) {
      const { mean, stderr } = report.welfare[way];
      expect(Math.abs(mean - exact)).toBeLessThan(4 * stderr);
    }
    expect(report.revenue.posted).toEqual({ mean: expect.any(Number), stderr: expect.any(Number) });
    expect(report.policies[1].segments).toMatchObject([
      { id: 'early', winRate: { posted: 1, policy: 1 } },
      { id: 'late', winRate: { posted: 0, policy: 0 } },
    ]);
  });

  test('reports in tables, on the bidders of another market', async () => {
    folder.write('rich.yaml', market('{ additive: { lamp: 90 } }'));
    const lottery = '{kind: lottery, chance: 0}';
    const line = 'simulate lamp.yaml --against rich.yaml --runs 30 --threads 1 --policy auto';
    const { stdout } = await sibyl(line, '--policy', lottery);
    expect(stdout).toContain('Bidders come from rich.yaml.');
    expect(stdout).toMatch(/^Posted: auto \(optimal\) +90.00 ± 0.00 +100.0% /m);
    expect(stdout).toMatch(/^ {2}run directly +0.00 ± 0.00 +0.0% /m);
    expect(stdout).toContain('Welfare against the best price list: no clear difference (0.00');
  });

  test('prints the formats side by side, and they too are the same on several cores', async () => {
    const crowd = folder.write(
      'crowd.yaml',
      `segments: [{ id: all, count: 4, values: [${LOW_OR_HIGH}] }]`,
    );
    const plan = { market: await loadMarket(crowd), runs: 30, thinkTime: 0.2 };
    const [{ formats }] = await rehearse({ ...plan, format: 'walk-in' });
    const line = 'simulate crowd.yaml --runs 30 --threads 2 --format walk-in --think-time 20%';
    const { stdout } = await sibyl(line);
    for (const { format, welfare } of formats!.played) {
      expect(stdout).toMatch(new RegExp(`^${format} +${welfare.mean.toFixed(2)} ± `, 'im'));
    }
    expect(stdout).toContain('Revenue against the draw: ');
  });

  test("runs a policy of the user's own in its threads, and names one that fails", async () => {
    folder.write('own.mjs', "export default { name: 'own', decide() { throw Error('no'); } };");
    const failure = await sibyl('simulate lamp.yaml --policy-module own.mjs --policy own');
    expect(failure).toMatchObject({ code: 1, stdout: '' });
    expect(failure.stderr).toMatch(/^error: policy "own" .*no\n$/);
  });
});

folder.write('typo.yaml', market(LOW_OR_HIGH, 'policy: { kind: best }'));

test.each([
  ['menu gone', 'gone: there is no such file or example'],
  ['menu typo.yaml', 'typo.yaml line 7, policy.kind: unknown policy "best"'],
  ['menu lamp.yaml --after early=sofa', '--after early=sofa: unknown item "sofa"'],
  ['menu lamp.yaml --policy lottery', '--policy lottery: it needs options, as in'],
  ['simulate lamp.yaml --runs 0', 'It must be a whole number from 1'],
  ['simulate lamp.yaml --threads 1 --holdout 0.5', '--holdout: segment "late" has one sample'],
  ['simulate lamp.yaml --threads 1 --think-time 0.1', '--think-time: this applies only with a'],
  ['simulte', 'Did you mean simulate?'],
])('sibyl %s exits with 2 and says why', async (line, message) => {
  expect(await sibyl(line)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
