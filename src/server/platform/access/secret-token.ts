import { createHash, createHmac, randomBytes } from 'node:crypto';

/** Mail programs leave a last `-` or `_` out of a link, so there is neither. */
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const TOKEN_LENGTH = 32;

/** 190 random bits, as letters and digits. */
export function newToken(): string {
  return spelt(randomBytes(32));
}

/** A token that only those who know `secret` can work out again. */
export function derivedToken(secret: string, subject: string): string {
  return spelt(createHmac('sha256', secret).update(subject).digest());
}

/** The last digits, in base 62, of a number so much larger that all tokens are as likely. */
function spelt(bytes: Buffer): string {
  const base = BigInt(ALPHABET.length);
  let rest = BigInt(`0x${bytes.toString('hex')}`);
  let token = '';
  for (; token.length < TOKEN_LENGTH; rest /= base) token += ALPHABET[Number(rest % base)];
  return token;
}

/** What is stored in a token's place. Tokens are too random to need a slow hash. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
