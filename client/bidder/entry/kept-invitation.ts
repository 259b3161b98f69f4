import { recall, remember } from '../ui/use-stored.js';

/** Goes to the invitation that this browser already has from the link, if it has one. */
export function resume(linkToken: string): boolean {
  const token = recall<string>(`invitation:${linkToken}`);
  if (token) location.replace(`/b#${token}`);
  return Boolean(token);
}

export function keepAndOpen(linkToken: string, token: string): void {
  remember(`invitation:${linkToken}`, token);
  location.replace(`/b#${token}`);
}

const retryKeys = new Map<string, string>();

/** Whether this browser has asked the link for a place, and may have got one without hearing so. */
export const hasAsked = (linkToken: string): boolean => Boolean(recall(`asked:${linkToken}`));

/** Goes with each request for a place, so that asking again gives the same one. */
export function retryKey(linkToken: string): string {
  const key =
    recall<string>(`asked:${linkToken}`) ??
    retryKeys.get(linkToken) ??
    // `randomUUID` is missing from pages that are served over plain HTTP.
    crypto.getRandomValues(new BigUint64Array(3)).join('-');
  retryKeys.set(linkToken, key);
  remember(`asked:${linkToken}`, key);
  return key;
}
