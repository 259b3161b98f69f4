import { InvalidArgumentError } from 'commander';

/** Reads a flag's value as a whole number from `min` to `max`. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

/** Gathers the values of a flag that may be given several times. */
export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** Gathers `NAME=VALUE` pairs, in order. The value may be empty. */
export function pairs(text: string, earlier: [string, string][] = []): [string, string][] {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('It must be a name, an equals sign and a value.');
  return [...earlier, [text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}

/** A whole number stays a number, so that `--seed 1` is the file's `seed: 1`. */
export function seed(text: string): number | string {
  return /^-?\d{1,15}$/.test(text) ? Number(text) : text;
}

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  sibyl ${line}`).join('\n')}`;

/** A setting's name as its flag spells it. */
export const dashed = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();
