import { hash, verify } from '@node-rs/argon2';
import { Length } from 'class-validator';

export const IsPassword = (): PropertyDecorator =>
  Length(10, 1000, { message: 'must be a text of 10 to 1,000 characters' });

/** Argon2id, with 19 MiB and two passes. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'));
}

/** Takes as long where there is no hash, so that timing does not tell which accounts exist. */
export async function isPassword(password: string, stored?: string | null): Promise<boolean> {
  if (stored) return verify(stored, password.normalize('NFKC'));
  await hashPassword(password);
  return false;
}
