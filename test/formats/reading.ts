import { readSamples } from '../../src/formats/samples/read-samples.js';
import { type ReadOptions, SampleFileError } from '../../src/formats/samples/report/sample-file.js';

type Content = string | Uint8Array;
export type Options = Partial<ReadOptions>;

export const read = (content: Content, options: Options = {}) =>
  readSamples(Buffer.from(content), { name: 'bids', ...options });

export async function refusal(content: Content, options?: Options): Promise<SampleFileError> {
  const outcome = await read(content, options).catch((error: unknown) => error);
  if (outcome instanceof SampleFileError) return outcome;
  throw outcome instanceof Error ? outcome : new Error('The file was read without complaint');
}

export const lines = (...rows: string[]) => rows.join('\n') + '\n';

/** `bidder({ 'a+b': '5.00' })` bids 5.00 on the bundle of a and b. */
export const bidder = (bids: Record<string, string>) => ({
  bids: Object.entries(bids).map(([bundle, value]) => ({ items: bundle.split('+'), value })),
});
