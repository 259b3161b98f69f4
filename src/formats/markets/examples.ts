import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../engine/errors.js';
import type { MarketSpec } from '../../engine/market/spec.js';
import { loadMarket } from './load-market.js';
import { parseMarketText } from './market-file.js';

export interface Example {
  id: string;
  name: string;
  /** The first paragraph of the comment at the top of its file. */
  summary: string;
}

const FOLDER = fileURLToPath(new URL('../../../examples', import.meta.url));
const EXTENSION = '.yaml';

export async function exampleIds(): Promise<string[]> {
  const files = (await readdir(FOLDER)).filter((file) => file.endsWith(EXTENSION));
  return files.map((file) => file.slice(0, -EXTENSION.length)).sort();
}

/** Only a listed id becomes a path, so an id may come from a request. */
export async function examplePath(id: string): Promise<string> {
  const ids = await exampleIds();
  if (ids.includes(id)) return join(FOLDER, id + EXTENSION);
  throw new InputError(id, `there is no such example; the examples are ${ids.join(', ')}`);
}

export async function listExamples(): Promise<Example[]> {
  const describe = async (id: string): Promise<Example> => {
    const text = await readFile(join(FOLDER, id + EXTENSION), 'utf8');
    const comment = /^(# (?!yaml-language-server).+\n)+/m.exec(text)?.[0] ?? '';
    const summary = comment.replace(/(^|\n)(# )?/g, ' ').trim();
    return { id, name: parseMarketText(text, id).name ?? id, summary };
  };
  return Promise.all((await exampleIds()).map(describe));
}

/** An example as it is written, with the sample files that it names. */
export async function exampleFiles(
  id: string,
): Promise<{ text: string; sampleFiles: { name: string; text: string }[] }> {
  const text = await readFile(await examplePath(id), 'utf8');
  const { segments = [] } = parseMarketText(text, id);
  const names = new Set(segments.flatMap(({ values }) => ('file' in values ? values.file : [])));
  const sampleFiles = [...names].map(async (name) => ({
    name,
    text: await readFile(join(FOLDER, name), 'utf8'),
  }));
  return { text, sampleFiles: await Promise.all(sampleFiles) };
}

/** A shipped market, with its samples inline. */
export async function loadExample(id: string): Promise<MarketSpec> {
  return loadMarket(await examplePath(id));
}
