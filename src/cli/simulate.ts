import { Command, InvalidArgumentError, Option } from 'commander';
import { SALE_FORMATS } from '../protocol/bidder.js';
import {
  type FormatSettings,
  USUAL_CROWD_SPREAD,
  USUAL_THINK_TIME,
} from '../rehearsal/format-settings.js';
import { examples, repeated, seed, wholeNumber } from './flags.js';
import { percent, print, printJson, startProgress, warn } from './output.js';
import { describeReports } from './report-tables.js';

interface SimulateFlags extends FormatSettings {
  runs?: number;
  policy?: string[];
  policyModule?: string[];
  against?: string;
  holdout?: number;
  whatIf?: boolean;
  seed?: number | string;
  threads?: number;
  json?: boolean;
}

const DEFAULT_RUNS = 1_000;
const FEW_RUNS = 30;
const MAX_RUNS = 1_000_000;
const MAX_THREADS = 256;

const fraction = (text: string): number =>
  text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text);

function anyShare(text: string): number {
  const value = fraction(text);
  if (/\d/.test(text) && value >= 0 && value <= 1) return value;
  throw new InvalidArgumentError('It must be a share from 0 to 1, such as 0.05 or 5%.');
}

function share(text: string): number {
  const value = fraction(text);
  if (value > 0 && value < 1) return value;
  throw new InvalidArgumentError('It must be a share between 0 and 1, such as 0.5.');
}

/** Kinds joined by commas, or one policy with its options, in braces. */
function policyList(text: string, earlier: string[] = []): string[] {
  const policies = text.includes('{') ? [text] : text.split(',');
  return [...new Set([...earlier, ...policies.map((policy) => policy.trim())])];
}

export function simulateCommand(): Command {
  return new Command('simulate')
    .description('rehearse a market, and compare posted prices with other ways of selling')
    .argument('<market>', 'a market file, or the name of an example')
    .option(
      '--runs <n>',
      `how many auctions to simulate (default: until the intervals are tight, or ${DEFAULT_RUNS})`,
      wholeNumber(1, MAX_RUNS),
    )
    .option(
      '--policy <kind>',
      "policies to compare, instead of the market's (repeatable)",
      policyList,
    )
    .option('--policy-module <file>', 'load a policy of your own (repeatable)', repeated)
    .option('--against <market>', "draw the bidders from this market's segments of the same ids")
    .option(
      '--holdout <share>',
      'draw the bidders from this share of the samples, and price on the rest',
      share,
    )
    .option('--what-if', 'also try values and crowds from half to twice your guess')
    .addOption(
      new Option(
        '--format <format>',
        'also play this format over a selling period, beside the others',
      ).choices(SALE_FORMATS),
    )
    .option(
      '--think-time <share>',
      `with --format: the share of that period for which a bidder holds an offer (default: ${USUAL_THINK_TIME})`,
      anyShare,
    )
    .option(
      '--crowd-spread <share>',
      `with --format: how far the number who come strays from your guess, either way (default: ${USUAL_CROWD_SPREAD})`,
      anyShare,
    )
    .option('--seed <seed>', "use this seed instead of the market's", seed)
    .option('--threads <n>', 'how many cores to use (default: all)', wholeNumber(1, MAX_THREADS))
    .option('--json', 'print the report as JSON')
    .addHelpText(
      'after',
      examples(
        'simulate conference',
        'simulate conference --policy auto,revenue --holdout 0.5',
        'simulate conference --policy auto --policy "{kind: lottery, chance: 0.5}"',
        'simulate conference --policy revenue --what-if --runs 200',
        'simulate conference --format walk-in --think-time 10%',
        'simulate market.yaml --against bad-year.yaml --runs 5000 --json',
      ),
    )
    .action(simulate);
}

async function simulate(argument: string, flags: SimulateFlags): Promise<void> {
  const { blame, openMarket, policyNamed } = await import('./market-argument.js');
  const { marketWarnings } = await import('../engine/market/warnings.js');
  const { loadPolicyModules } = await import('../workers/policy-modules.js');
  const { rehearseOnAllCores } = await import('../workers/rehearse.js');
  const {
    runs = DEFAULT_RUNS,
    holdout,
    whatIf,
    format,
    thinkTime,
    crowdSpread,
    seed,
    threads,
    policyModule: policyModules,
  } = flags;

  const file = await openMarket(argument);
  const against = flags.against === undefined ? undefined : (await openMarket(flags.against)).spec;
  const custom = await loadPolicyModules(policyModules);
  const policies = flags.policy?.map((text) => policyNamed(text, file, custom));

  const progress = startProgress('Rehearsing', runs);
  const reports = await rehearseOnAllCores(
    {
      market: file.spec,
      policies,
      runs,
      against,
      holdout,
      whatIf,
      format,
      thinkTime,
      crowdSpread,
      seed,
    },
    { policyModules, threads, mayStop: flags.runs === undefined, onProgress: progress.update },
  )
    .catch((error) => {
      throw blame(error, file, flags);
    })
    .finally(progress.end);

  warn([...marketWarnings(file.market), ...reports.flatMap(({ warnings }) => warnings)]);
  if (runs < FEW_RUNS) warn([`With under ${FEW_RUNS} runs, the intervals may be too narrow.`]);
  // The first policy's figures stay at the top, so that one shape serves for one policy or several.
  if (flags.json) return printJson({ ...reports[0], policies: reports });
  const bidders =
    flags.against ??
    (holdout
      ? `the ${percent(holdout)} of the samples held out, over several splits`
      : "the market's own segments");
  print(...describeReports({ market: file.spec.name ?? argument, bidders }, reports));
}
