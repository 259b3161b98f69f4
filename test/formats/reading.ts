import { readSamples } from '../../src/formats/samples/read-samples.js';
import {
  type Choice,
  type ReadOptions,
  type SampleFile,
  SampleFileError,
} from '../../src/formats/samples/report/sample-file.js';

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

/** The options with a choice's own added, as a seller adds the flags that a warning names. */
export function answering(options: Options, { options: more }: Choice): Options {
  const merged: Record<string, unknown> = { ...options };
  for (const [key, value] of Object.entries(more)) {
    const earlier = merged[key] as object | undefined;
    if (Array.isArray(value)) merged[key] = [earlier ?? [], value].flat();
    else merged[key] = typeof value === 'object' ? { ...earlier, ...value } : value;
  }
  return merged;
}

/** A file's samples in short: `2 stall + flag: 70, flag: 9` is one bidder with two bids. */
export function brief({ samples }: SampleFile): string[] {
  const nameOf = (items: string[]) =>
    [...new Set(items)]
      .map((item) => {
        const units = items.filter((other) => other === item).length;
        return units > 1 ? `${units} ${item}` : item;
      })
      .join(' + ');
  return samples.map(({ bids, additive = {} }) =>
    (bids?.map(({ items, value }) => [nameOf(items), value] as const) ?? Object.entries(additive))
      .map(([name, value]) => `${name}: ${Number(value)}`)
      .join(', '),
  );
}

/**
 * Reads a file, and checks what holds for every question: each choice settles it, and the one that
 * was assumed changes no sample.
 */
export async function readAndAnswer(content: Content, options: Options = {}): Promise<SampleFile> {
  const file = await read(content, options);
  for (const { text, choices } of file.questions) {
    expect(file.warnings).toContain(text);
    for (const choice of choices) {
      const again = await read(content, { ...answering(options, choice), skipBadRows: true });
      expect(again.warnings).not.toContain(text);
      if (choice.assumed) expect(again.samples).toEqual(file.samples);
    }
  }
  return file;
}

/** What a file must give: its samples in short, and a pattern for each question in turn. */
export type Case = [name: string, content: Content, samples: string[], ...questions: RegExp[]];

export function testCases(cases: Case[]): void {
  for (const [name, content, samples, ...questions] of cases) {
    test(name, async () => {
      const file = await readAndAnswer(content);
      expect(brief(file)).toEqual(samples);
      expect(file.questions.map(({ text }) => text)).toEqual(
        questions.map((text) => expect.stringMatching(text)),
      );
    });
  }
}
