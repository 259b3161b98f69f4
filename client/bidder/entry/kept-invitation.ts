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
