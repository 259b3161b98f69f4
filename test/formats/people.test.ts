import iconv from 'iconv-lite';
import { readPeople } from '../../src/formats/people/read-people.js';
import { lines } from './reading.js';
import { workbook } from './workbook.js';

// Everyone here is made up.
const ANA = { name: 'Ana Pérez', email: 'ana@example.com' };
const BO = { name: 'Bo Lind', email: 'bo@example.org' };
const TITLED = lines('Name,Email', 'Ana Pérez,ana@example.com', 'Bo Lind,bo@example.org');

const read = (content: string | Uint8Array) => readPeople(Buffer.from(content), 'list');
const named = (...names: string[]) => names.map((name) => ({ name, email: null }));

test.each<[string, string | Uint8Array]>([
  ['titled columns', TITLED],
  ['UTF-16 with tabs', iconv.encode(TITLED.replaceAll(',', '\t'), 'utf-16')],
  ['a Windows code page', iconv.encode(TITLED.replaceAll(',', ';'), 'windows-1252')],
  ["Excel's line for the delimiter", `sep=;\n${TITLED.replaceAll(',', ';')}`],
  ['a title above the header', `Sponsors\n\n${TITLED}`],
  ['no header', 'ana@example.com,Ana Pérez\nbo@example.org,Bo Lind'],
  [
    'no header, halves of names and other columns',
    lines('1,gold,Ana,Pérez,ana@example.com', '2,gold,Bo,Lind,bo@example.org'),
  ],
  [
    'German titles, where "Name" is the surname',
    lines('Name;Vorname;E-Mail', 'Pérez;Ana;ANA@example.com', 'Lind;Bo;bo@example.org'),
  ],
  [
    "Outlook's export",
    lines(
      'First Name,Middle Name,Last Name,Company,E-mail Address,E-mail Type,E-mail 2 Address',
      'Ana,,Pérez,Acme,ana@example.com,SMTP,other@example.com',
      ',,,Bo Lind,,,bo@example.org',
    ),
  ],
  [
    "Google's export",
    lines(
      'Name,Given Name,Family Name,Notes,E-mail 1 - Type,E-mail 1 - Value',
      'Ana Pérez,Ana,Pérez,"two\nlines",* Work,ana@example.com ::: other@example.com',
      ',Bo,Lind,,* Home,bo@example.org',
    ),
  ],
  [
    'contact cards',
    'BEGIN:VCARD\r\nFN:Ana P\r\n érez\r\nitem1.EMAIL;type=INTERNET:ana@example.com\r\nEND:VCARD\r\n' +
      'BEGIN:VCARD\r\nN:Lind;Bo;;;\r\nEMAIL:old@example.org\r\nEMAIL;PREF=1:bo@example.org\r\nEND:VCARD',
  ],
  [
    'the second sheet of a workbook',
    workbook({
      Notes: [['Who to invite']],
      People: [
        [null, 'E-mail', 'Seats', 'Company'],
        [null, ANA.email, 2, ANA.name],
        [null, BO.email, 1, BO.name],
      ],
    }),
  ],
  ['a person a line', '1. Ana Pérez <ana@example.com>\n\n2. Bo Lind - bo@example.org'],
  ['the To line of a mail', 'To: "Ana Pérez" <ana@example.com>, Bo Lind <mailto:bo@example.org>,'],
  ['names and addresses by turns', 'Ana Pérez; ana@example.com; Bo Lind; mailto:bo@example.org'],
  ['addresses in brackets', 'Ana Pérez (ana@example.com)\nBo Lind [mailto:bo@example.org]'],
])('the same two people are read from %s', (_, content) => {
  expect(read(content)).toMatchObject({ people: [ANA, BO], problems: [] });
});

test.each([
  '"Pérez, Ana" <ana@example.com>, "Lind, Bo" <bo@example.org>',
  'Pérez, Ana <ana@example.com>; Lind, Bo <bo@example.org>',
  'Pérez, Ana <ana@example.com>\nLind, Bo <bo@example.org>',
  'Pérez, Ana\nLind, Bo',
  'Pérez, Ana; Lind, Bo',
  'Name\n"Pérez, Ana"\n"Lind, Bo"',
])('a comma stays in its name in %j', (text) => {
  expect(read(text).people.map(({ name }) => name)).toEqual(['Pérez, Ana', 'Lind, Bo']);
});

test('names and addresses may each come alone', () => {
  expect(read('Ana Pérez, Acme, Inc., Na').people).toEqual(named('Ana Pérez', 'Acme, Inc.', 'Na'));
  expect(read('ana@example.com bo@example.org\nDinner @ Eight').people).toEqual([
    { ...ANA, name: null },
    { ...BO, name: null },
    ...named('Dinner @ Eight'),
  ]);
});

test('a tag in pasted text is part of a name, and never an address', () => {
  const text = '<b>Ana</b> <ana@example.com> <i>Bo</i> Lind <bo@example.org>\nCy <the second>';
  expect(read(text)).toMatchObject({
    people: [
      { ...ANA, name: '<b>Ana</b>' },
      { ...BO, name: '<i>Bo</i> Lind' },
      ...named('Cy <the second>'),
    ],
    problems: [],
  });
});

test('a bad row is named, and the others are read', () => {
  const { people, problems } = read(
    lines(
      'Name,Email,Seats',
      'Ana Pérez,ana@example.com,1',
      'Cy,cy ng@example.com,1',
      'Ng, Di,di@example.com,1',
      ',,3',
      'Ed,,ed@example.com',
      '#REF!,fay@example.com,1',
      `${'x'.repeat(201)},gus@example.com,1`,
      'Bo Lind,bo@example.org,1',
    ),
  );
  expect(people).toEqual([ANA, BO]);
  expect(problems.map(({ place }) => place)).toEqual([
    'row 3, column B',
    'row 4',
    'row 5',
    'row 6, column C',
    'row 7',
    'row 8',
  ]);
});

test.each([
  'cy@example',
  'Cy <cy.example.com>',
  'cy at example.com',
  'cy @example.com',
  'Cy <cy@example.com',
  'Cy Ng, Di Ng, cy@example.com',
])('the pasted line %j is a problem, not a person', (line) => {
  expect(read(`Ana Pérez <ana@example.com>\n${line}`)).toMatchObject({
    people: [ANA],
    problems: [{ place: 'line 2' }],
  });
});

test('a title above a table with no header, and a total below it, are not people', () => {
  const rows = ['Ana Pérez,ana@example.com,1', 'Bo Lind,bo@example.org,2', ',cy@example.com,1'];
  expect(read(lines('Sponsors', ...rows, 'Total,,4'))).toMatchObject({
    people: [ANA, BO, { name: null }],
    problems: [{ place: 'row 1' }, { place: 'row 5' }],
  });
});

test('lines that each hold several people are not taken for a table', () => {
  const text = 'Ana, ana@example.com, Bo, bo@example.org\nCy, cy@example.com, Di, di@example.com';
  expect(read(text).people.map(({ name }) => name)).toEqual(['Ana', 'Bo', 'Cy', 'Di']);
});

test('a repeated address is kept once, with its name', () => {
  expect(read('ANA@example.com\nAna Pérez <ana@example.com>')).toEqual({
    people: [ANA],
    problems: [],
    warnings: ['ana@example.com is at line 1 and again at line 2. It is kept once.'],
  });
});

const addresses = (length: number) => Array.from({ length }, (_, at) => `p${at}@example.com`);

test('10,000 people are read, on one line too', () => {
  expect(read(addresses(10_000).join(', ')).people).toHaveLength(10_000);
});

test.each<[string, string | Uint8Array]>([
  ['has no people', ' \n'],
  ['has no people', 'Name,Email\n'],
  ['is a PDF', '%PDF-1.7'],
  ['is not a list of people', '[{"name": "Ana"}]'],
  ['row 2: has a quote', 'Name,Email\n"Ana,ana@example.com\nBo,bo@example.org'],
  ['more than 10,000 people', addresses(10_001).join('\n')],
  ['the limit for people is 8 MB', new Uint8Array(9 * 2 ** 20)],
])('a file is refused with "%s"', (message, content) => {
  expect(() => read(content)).toThrow(message);
});
