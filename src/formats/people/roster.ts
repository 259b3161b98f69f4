import { InputError } from '../../engine/errors.js';
import { EMAIL, EMAIL_RULE, NAME, NAME_RULE, plainEmail } from '../../protocol/people.js';
import { quoted } from '../reading/cells.js';
import { PEOPLE_LIMITS, tooMany } from './limits.js';

/** A person has a name, an address, or both. */
export interface Person {
  name: string | null;
  email: string | null;
}

export interface PeopleList {
  people: Person[];
  /** What was left out, and why. */
  problems: { place: string; reason: string }[];
  warnings: string[];
}

/** A person as the file has them. What it does not give is empty. */
export interface Entry {
  name: string;
  email: string;
}

const SPREADSHEET_ERROR = /(^| )(#[A-Z/0]+[!?]|#N\/A|=[A-Z]+[\d(])/;
const SPOILT_ADDRESS = /\S@\S|[[(]at[\])]|\bat \S+\.[a-z]{2,}$|(^| )[a-z]{2,}(\.[a-z\d-]{2,}){2,}$/;

/** Gathers people, and holds every layout to the same rules. */
export class Roster {
  private readonly list: PeopleList = { people: [], problems: [], warnings: [] };
  private readonly firstOf = new Map<string, { place: string; person: Person }>();
  private entries = 0;
  private unlistedWarnings = 0;

  constructor(readonly fileName: string) {}

  add(entry: Entry, place: string, emailPlace = place): void {
    const email = plainEmail(entry.email);
    // Mail programs show the address where they know no name.
    const name = plainEmail(entry.name) === email ? '' : entry.name;
    if (email && !EMAIL.test(email)) {
      return this.refuse(emailPlace, `${quoted(entry.email)} ${EMAIL_RULE}`);
    }
    const fault = name ? faultOf(name) : !email && 'has no name and no email address';
    if (fault) return this.refuse(place, fault);

    this.count();
    const person = { name: name || null, email: email || null };
    const key = email || name.toLowerCase();
    const first = this.firstOf.get(key);
    if (!first) this.firstOf.set(key, { place, person });
    else if (email) {
      first.person.name ??= person.name;
      return this.warn(`${email} is at ${first.place} and again at ${place}. It is kept once.`);
    } else this.warn(`${quoted(name)} is at ${first.place} and again at ${place}. Both are kept.`);
    if (this.list.people.push(person) > PEOPLE_LIMITS.people) throw tooMany(this.fileName);
  }

  refuse(place: string, reason: string): void {
    this.count();
    this.list.problems.push({ place, reason });
  }

  warn(warning: string): void {
    if (this.list.warnings.length < PEOPLE_LIMITS.warnings) this.list.warnings.push(warning);
    else this.unlistedWarnings++;
  }

  finish(): PeopleList {
    if (this.entries === 0) throw new InputError(this.fileName, 'has no people in it');
    const more = this.unlistedWarnings > 0 ? [`And ${this.unlistedWarnings} more warnings.`] : [];
    return { ...this.list, warnings: [...this.list.warnings, ...more] };
  }

  private count(): void {
    if (++this.entries > PEOPLE_LIMITS.entries) throw tooMany(this.fileName);
  }
}

function faultOf(name: string): string | undefined {
  if (!NAME.test(name)) return `the name ${quoted(name)} ${NAME_RULE}`;
  if (SPREADSHEET_ERROR.test(name)) return `${quoted(name)} is a formula or its error, not a name`;
  if (SPOILT_ADDRESS.test(name)) return `${quoted(name)} is neither a name nor a whole address`;
  if (/^"[^"]*$/.test(name)) return `${quoted(name.slice(1))} has a quote that is never closed`;
  return /[\p{L}\p{N}]/u.test(name) ? undefined : `${quoted(name)} is not a name`;
}
