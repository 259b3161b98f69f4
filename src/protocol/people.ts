/** What a person's name and address may be. The server, the file reader and the pages all hold to it. */

export const NAME = /^[^\p{Cc}\p{Cs}]{1,200}$/u;
export const NAME_RULE = 'must be one line of 1 to 200 characters';

/** No quoted parts, comments or lists, so that an address is one recipient wherever it is written. */
const ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const LABEL = '[\\p{L}\\p{M}\\p{N}-]+';
export const EMAIL = new RegExp(
  `^(?=.{3,254}$)${ATOM}(?:\\.${ATOM})*@${LABEL}(?:\\.${LABEL})+$`,
  'u',
);
export const EMAIL_RULE = 'must be an email address, such as ada@example.com';

/** Addresses that differ only in letter case, or in how their domain is spelt in Unicode, are one. */
export function plainEmail(given: string): string {
  const email = given.trim().toLowerCase();
  const [local, domain] = email.split('@');
  if (!EMAIL.test(email) || /^[a-z0-9.-]+$/.test(domain)) return email;
  try {
    return `${local}@${new URL(`http://${domain}`).hostname}`;
  } catch {
    // No such domain can exist, so this gives what is no address.
    return local;
  }
}
