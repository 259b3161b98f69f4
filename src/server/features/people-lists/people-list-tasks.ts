/** Runs in a process of the AnalysisService. */
import { readPeople } from '../../../formats/people/read-people.js';
import type { PeopleList } from '../../../formats/people/roster.js';

export function read({ bytes, name }: { bytes: Uint8Array; name: string }): PeopleList {
  return readPeople(bytes, name);
}
