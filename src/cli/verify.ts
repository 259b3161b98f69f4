import { Command, InvalidArgumentError } from 'commander';
import { InputError } from '../engine/errors.js';
import type { Refuted, Verified } from '../sale/check/verify.js';
import { examples, repeated } from './flags.js';
import { countOf, print, printJson } from './output.js';

interface VerifyFlags {
  commitment?: string;
  receipt?: string[];
  policyModule?: string[];
  json?: boolean;
}

function hash(text: string): string {
  if (/^[0-9a-f]{64}$/i.test(text)) return text.toLowerCase();
  throw new InvalidArgumentError('It must be 64 hexadecimal digits.');
}

export function verifyCommand(): Command {
  return new Command('verify')
    .description("work out every price in an auction's record again, with no server")
    .argument('<audit-file>', 'downloaded from an auction that has ended')
    .option('--commitment <hash>', 'require the commitment that was shown at opening', hash)
    .option(
      '--receipt <hash>',
      "require a turn with this receipt's hash (repeatable)",
      (text, earlier?: string[]) => repeated(hash(text), earlier),
    )
    .option('--policy-module <file>', "load the seller's own policy (repeatable)", repeated)
    .option('--json', 'print the verdict as JSON')
    .addHelpText('after', examples('verify audit.jsonl', 'verify audit.jsonl --receipt HASH'))
    .action(async (path: string, flags: VerifyFlags) => {
      const verdict = await verify(path, flags);
      if (flags.json) printJson(verdict);
      else if (verdict.ok) print(...describe(verdict));
      else print(`The record does NOT check out.\n${path} line ${verdict.line}: ${verdict.reason}`);
      if (!verdict.ok) process.exitCode = 1;
    });
}

async function verify(path: string, flags: VerifyFlags): Promise<Verified | Refuted> {
  const { readLines } = await import('../formats/reading/read-file.js');
  const { loadPolicyModules } = await import('../workers/policy-modules.js');
  const { Uncheckable } = await import('../sale/check/discrepancy.js');
  const { verifyRecord } = await import('../sale/check/verify.js');
  const policies = await loadPolicyModules(flags.policyModule);
  const options = { commitment: flags.commitment, receipts: flags.receipt, policies };
  return verifyRecord(readLines(path), options).catch((error: unknown) => {
    if (!(error instanceof Uncheckable)) throw error;
    throw new InputError(`${path} ${error.place}`, error.reason);
  });
}

function describe(verdict: Verified): string[] {
  const { offers, quotes, sales, revenue } = verdict;
  return [
    'The record checks out.',
    `${countOf(offers, 'menu')} and ${countOf(quotes, 'quote')} follow from the committed market, ` +
      `samples and seed.\n${countOf(sales, 'sale')} at those prices came to ${revenue}.`,
    [
      `Auction     ${verdict.auctionId}`,
      `Commitment  ${verdict.commitment}`,
      `Last entry  ${verdict.lastHash}`,
    ].join('\n'),
  ];
}
