import { statSync } from 'node:fs';
import { InputError } from '../engine/errors.js';
import type { PolicySpec } from '../engine/market/spec.js';
import type { CustomPolicy } from '../engine/policies/custom.js';
import { findPolicy } from '../engine/policies/table.js';
import { examplePath } from '../formats/examples.js';
import { type MarketFile, openMarketFile } from '../formats/load-market.js';
import { warn } from './output.js';

/** Opens a market file or, where no file has that name, a shipped example. */
export async function openMarket(argument: string): Promise<MarketFile> {
  const isPath = /[./\\]/.test(argument) || statSync(argument, { throwIfNoEntry: false })?.isFile();
  const file = await openMarketFile(isPath ? argument : await examplePath(argument));
  warn(file.warnings);
  return file;
}

/** The policy that `--policy` names. The market's own kind keeps the market's options. */
export function policyNamed(kind: string, file: MarketFile, custom: CustomPolicy[]): PolicySpec {
  if (kind === file.market.policy.kind) return file.market.policy;
  try {
    findPolicy({ kind }, custom);
    return { kind };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const needsOptions = `it needs options, so set it in the market file (${error.message})`;
    throw new InputError(
      `--policy ${kind}`,
      error.place === 'policy.kind' ? error.reason : needsOptions,
    );
  }
}
