import { distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { InputError } from '../errors.js';

type Issue = z.core.$ZodIssue;
type Path = PropertyKey[];

/** Parses with a schema, and turns its most telling complaint into an `InputError`. */
export function parseWith<T>(schema: z.ZodType<T>, input: unknown, place: string): T {
  const result = schema.safeParse(input, { error: unknownKeyMessage });
  if (result.success) return result.data;
  const { issue, path } = mostTelling(result.error.issues, []);
  const found = path.reduce<unknown>((value, key) => Object(value)[key], input);
  throw new InputError(placeOf(place, path), reasonFor(issue, found));
}

/** A misspelt key also shows up as a missing one, so it goes first. In a union, the nearest miss. */
function mostTelling(issues: Issue[], base: Path): { issue: Issue; path: Path } {
  const parent = issues[0].path.slice(0, -1).join();
  const issue =
    issues.find(({ code, path }) => code === 'unrecognized_keys' && path.join() === parent) ??
    issues[0];
  const path = [...base, ...issue.path];
  if (issue.code !== 'invalid_union') return { issue, path };
  const nearMiss = issue.errors.find((branch) => !isAnotherShape(branch));
  return nearMiss ? mostTelling(nearMiss, path) : { issue, path };
}

/** A branch was not meant when the value has another type, or lacks the key that marks it. */
function isAnotherShape(branch: Issue[]): boolean {
  const isWrongType = ({ code }: Issue): boolean =>
    code === 'invalid_type' || code === 'invalid_union';
  return (
    branch.some((issue) => isWrongType(issue) && issue.path.length === 0) ||
    (branch.some(({ code, path }) => code === 'unrecognized_keys' && path.length === 0) &&
      branch.some((issue) => isWrongType(issue) && issue.path.length === 1))
  );
}

function reasonFor(issue: Issue, found: unknown): string {
  if (issue.code === 'unrecognized_keys') return issue.message;
  if (found === undefined) return 'this is missing';
  if (typeof found === 'number' && !Number.isFinite(found))
    return `${found} is not a usable number`;
  if (issue.code === 'invalid_type' && issue.expected === 'int') return 'expected a whole number';
  const message = issue.message.replace(/^Invalid (input|option): /, '');
  return message[0].toLowerCase() + message.slice(1);
}

function placeOf(place: string, path: Path): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return (place + steps.join('')).replace(/^\./, '');
}

/** Words an unknown key, with the known one that was probably meant. */
function unknownKeyMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'unrecognized_keys') return undefined;
  const key = issue.keys[0].slice(0, 100);
  const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
  const meant = known.find((name) => distance(name.toLowerCase(), key.toLowerCase()) <= 2);
  const advice = meant ? `did you mean "${meant}"?` : `expected ${known.join(', ') || 'none'}`;
  return `unknown key "${key}"; ${advice}`;
}
