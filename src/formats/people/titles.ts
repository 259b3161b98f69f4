import { fold } from '../reading/cells.js';

export type Role = 'name' | 'first' | 'middle' | 'last' | 'company' | 'email';

const WHOSE = '(?:contact|your|bidder|buyer|customer|attendee|guest|member|participant|person)';
const KIND = `(?:${WHOSE}|primary|secondary|work|business|home|personal|other|company|billing)`;
const MAIL = '(?:e?mail|courriel|correo(?:electronico)?|epost|emailadres)';

/** Matched without case, accents, spaces or signs. Of two patterns for a role, the first wins. */
const TITLES: [Role, string][] = [
  ['email', `(?:${WHOSE}|primary|adresse)?${MAIL}1?(?:address|addresses|adresse|value|id|s)?`],
  ['email', `${KIND}?${MAIL}\\d?(?:address|adresse|value)?\\d?`],
  ['first', `${WHOSE}?(?:first|given|fore|f)names?|first|vorname|prenom|voornaam|nombre|nome`],
  ['middle', '(?:middle|additional)name|tussenvoegsel'],
  ['last', `${WHOSE}?(?:last|family|sur|l)name|last|nachname|achternaam|apellidos?|cognome`],
  ['name', `${WHOSE}?(?:full|display)?names?|nom|naam|nomcomplet|nombrecompleto`],
  ['name', `${WHOSE}|contactperson|ansprechpartner`],
  ['company', '(?:company|organi[sz]ation|firm|business|sponsor|account|institution)1?(?:name)?'],
  ['company', 'firma|unternehmen|societe|entreprise|empresa|azienda|bedrijf'],
];
const PATTERNS = TITLES.map(([role, words]) => ({ role, pattern: new RegExp(`^(?:${words})$`) }));

/** The columns that each role has in this row, best first. It is empty unless the row is a header. */
export function titledColumns(cells: readonly string[]): Partial<Record<Role, number[]>> {
  if (cells.some((cell) => cell.includes('@'))) return {};
  const titles = cells.map((cell) =>
    fold(cell.slice(0, 100))
      .normalize('NFD')
      .replace(/\(.*\)|[^\p{L}\d]/gu, ''),
  );
  const columns: Partial<Record<Role, number[]>> = {};
  for (const { role, pattern } of PATTERNS) {
    titles.forEach((title, at) => {
      if (pattern.test(title) && !columns[role]?.includes(at)) (columns[role] ??= []).push(at);
    });
  }
  return columns;
}
