import { InputError } from '../../engine/errors.js';
import { megabytes } from '../reading/limits.js';

export const PEOPLE_LIMITS = {
  people: 10_000,
  fileBytes: 8 * 1024 * 1024,
  /** With repeats, titles and bad rows. */
  entries: 30_000,
  columns: 500,
  /** Past this many, warnings are counted and not listed. */
  warnings: 20,
} as const;

export function checkPeopleFileSize({ length }: Uint8Array, fileName: string): void {
  if (length <= PEOPLE_LIMITS.fileBytes) return;
  const limit = megabytes(PEOPLE_LIMITS.fileBytes);
  throw new InputError(fileName, `is ${megabytes(length)}; the limit for people is ${limit}`);
}

export function tooMany(fileName: string): InputError {
  const most = PEOPLE_LIMITS.people.toLocaleString('en');
  return new InputError(fileName, `has more than ${most} people; split it into shorter lists`);
}
