import { statSync } from 'node:fs';
import { InputError } from '../engine/errors.js';
import { parseMarketSpec } from '../engine/market/schema.js';
import type { PolicySpec } from '../engine/market/spec.js';
import type { CustomPolicy } from '../engine/policies/custom/custom.js';
import { findPolicy } from '../engine/versions/policy-table.js';
import { parseDocument } from '../formats/reading/document.js';
import { exampleIds, examplePath } from '../formats/markets/examples.js';
import { type MarketFile, openMarketFile } from '../formats/markets/load-market.js';
import { dashed } from './flags.js';
import { warn } from './output.js';

/** Opens a market file or, where no file has that name, a shipped example. */
export async function openMarket(argument: string): Promise<MarketFile> {
  const isPath = /[./\\]/.test(argument) || statSync(argument, { throwIfNoEntry: false })?.isFile();
  if (!isPath && !(await exampleIds()).includes(argument)) {
    throw new InputError(argument, 'there is no such file or example; see "sibyl examples"');
  }
  const file = await openMarketFile(isPath ? argument : await examplePath(argument));
  warn(file.warnings);
  return file;
}

/**
 * The policy that `--policy` gives: a kind, or a map as in a market file.
 * The market's own kind keeps the market's options.
 */
export function policyNamed(text: string, file: MarketFile, custom: CustomPolicy[]): PolicySpec {
  if (text === file.market.policy.kind) return file.market.policy;
  const isMap = text.startsWith('{');
  const written = isMap ? parseDocument(text, '--policy').value : { kind: text };
  try {
    const policy = parseMarketSpec({ policy: written }).policy!;
    findPolicy(policy, custom);
    return policy;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const key = error.place.replace(/^policy\.?/, '');
    if (isMap) throw new InputError(`--policy ${key}`.trim(), error.reason);
    const needsOptions = `it needs options, as in --policy "{kind: ${text}, ${key}: ...}"`;
    throw new InputError(`--policy ${text}`, key === 'kind' ? error.reason : needsOptions);
  }
}

/** Points an error at the flag that gave the faulty setting, or else at the market file's line. */
export function blame(error: unknown, file: MarketFile, flags: object): unknown {
  if (!(error instanceof InputError)) return error;
  const [setting] = error.place.split(/\W/);
  return Object.hasOwn(flags, setting)
    ? new InputError(`--${error.place.replace(/^\w+/, dashed)}`, error.reason)
    : file.locate(error);
}
