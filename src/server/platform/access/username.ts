/** The account that a new server makes. */
export const FIRST_USERNAME = 'owner';
export const USERNAME = /^[\p{L}\p{M}\p{N}._@+-]{1,100}$/u;
export const USERNAME_RULE = 'must be 1 to 100 letters, digits or . _ @ + -, with no spaces';

/** Phones capitalise the first letter and add a space, and keyboards compose accents differently. */
export function normalUsername(typed: string): string {
  return typed.trim().normalize('NFKC').toLowerCase();
}
