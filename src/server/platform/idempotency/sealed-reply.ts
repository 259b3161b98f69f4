import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';

const CIPHER = 'aes-256-gcm';
const IV_BYTES = 12;
const TAG_BYTES = 16;

/** A reply may hold new tokens, and the database must hold none that can be read. */
export function seal(reply: unknown, secret: Buffer): Buffer {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv(CIPHER, secret, iv);
  const text = [cipher.update(JSON.stringify({ reply })), cipher.final()];
  return Buffer.concat([iv, cipher.getAuthTag(), ...text]);
}

export function unseal(sealed: Buffer, secret: Buffer): unknown {
  const decipher = createDecipheriv(CIPHER, secret, sealed.subarray(0, IV_BYTES));
  decipher.setAuthTag(sealed.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
  const text = [decipher.update(sealed.subarray(IV_BYTES + TAG_BYTES)), decipher.final()];
  return (JSON.parse(Buffer.concat(text).toString()) as { reply: unknown }).reply;
}
