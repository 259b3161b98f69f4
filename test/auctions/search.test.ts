import { holding, searchPattern } from '../../src/protocol/search.js';
import { query } from '../support/database.js';
import { useServer } from '../support/shared-server.js';

const server = useServer();

const FOUND = [
  ['ömer', 'Ömer'],
  ['ÖMER', 'ömer'.normalize('NFD')],
  ['ömer'.normalize('NFD'), 'Ömer'],
  ['мария', 'МАРИЯ'],
  ['οδυσσεύς', 'ΟΔΥΣΣΕΎΣ'],
  ['ΝΊΚΟΣ', 'Νίκος'],
  ['ışık', 'IŞIK'],
  ['ipek', 'İpek'],
  ['STRASSE', 'Straße'],
  ['straße', 'STRASSE'],
  ['𐐨', '𐐀'],
  ['山田', '山田太郎'],
  ['(a+b)* [c]\\ {1}$^|?', '(A+B)* [C]\\ {1}$^|?'],
];
const NOT_FOUND = [
  ['ömer', 'Emer'],
  ['a.c', 'abc'],
  ['a%', 'ab'],
  ['a|b', 'a'],
  ['\\d', '1'],
];

test('a search ignores case in every alphabet, in a page and in a database that knows only ASCII', async () => {
  const cases = [...FOUND, ...NOT_FOUND];
  const rows = await query(
    server.databaseUrl,
    'SELECT text COLLATE "C" ~ pattern AS found FROM unnest($1::text[], $2::text[]) AS c (pattern, text)',
    [cases.map(([part]) => searchPattern(part)), cases.map(([, text]) => text)],
  );
  expect(cases.filter((_, at) => rows[at].found)).toEqual(FOUND);
  expect(cases.filter(([part, text]) => holding(part)(text))).toEqual(FOUND);
});
