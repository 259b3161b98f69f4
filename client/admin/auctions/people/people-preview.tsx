import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { DataTable } from '../../ui/data-table';
import { InPages } from '../../ui/in-pages';
import { Note } from '../../ui/note';
import { Notes } from '../../ui/notes';
import { countOf } from '../../ui/wording';
import type { Reading } from './use-people-list';

const PROBLEMS_SHOWN = 8;

export function PeoplePreview({ reading }: { reading: Reading }): ReactNode {
  const { people, problems, warnings } = reading;
  const unreachable = people.filter(({ email }) => !email).length;
  const more = problems.length - PROBLEMS_SHOWN;
  const cell = (text: string | null) =>
    text ? (
      <Text size="sm" className="user-text" lineClamp={2} miw={120}>
        {text}
      </Text>
    ) : (
      <Note>None</Note>
    );
  return (
    <>
      <Text size="sm" fw={550} role="status">
        {countOf(people.length, 'bidder')} to invite
        {unreachable > 0 && `, ${unreachable.toLocaleString()} with no address to mail`}.
      </Text>
      {people.length > 0 && (
        <InPages noun="people" rows={people} size={5} staysPut>
          {(rows) => (
            <DataTable
              label="People to invite"
              rows={rows}
              rowKey={(row) => rows.indexOf(row)}
              columns={[
                { title: 'Name', cell: ({ name }) => cell(name) },
                { title: 'Email address', cell: ({ email }) => cell(email) },
              ]}
            />
          )}
        </InPages>
      )}
      <Notes calm notes={warnings} />
      <Notes
        title="Part of the list cannot be read"
        notes={[
          ...problems.slice(0, PROBLEMS_SHOWN).map(({ place, reason }) => `${place}: ${reason}`),
          ...(more > 0 ? [`And ${more.toLocaleString()} more.`] : []),
        ]}
      />
    </>
  );
}
