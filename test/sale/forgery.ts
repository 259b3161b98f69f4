import { createHash } from 'node:crypto';

export const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
export const first = (lines: any[], type: string) => lines.find((line) => line.type === type);
export const textOf = (lines: any[]) => lines.map((line) => JSON.stringify(line));

export const linesOf = (file: string): any[] =>
  file
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** What a forger with the whole file can do: number and hash every entry afresh. */
export function rehashed([header, ...entries]: any[]): any[] {
  let hash = '';
  const sealed = entries.map(({ hash: _, ...entry }, at) => {
    const body = { ...entry, seq: at + 1 };
    hash = sha256(hash + JSON.stringify(body));
    return { ...body, hash };
  });
  return [header, ...sealed];
}
