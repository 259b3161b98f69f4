import { Badge, Code, ScrollArea, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { isTable, type Preview, rolesIn } from './reading';

const SHOWN_ROWS = 6;
const SHOWN_COLUMNS = 40;

/** The top of the file, with each column that is read marked by its role. */
export function FileRows({ preview, splitBy }: { preview: Preview; splitBy?: string }): ReactNode {
  const rows = preview.preview.rows.slice(0, SHOWN_ROWS);
  const header = preview.preview.header.slice(0, SHOWN_COLUMNS);
  const roleOf = (name: string): string | undefined =>
    name === splitBy
      ? 'Segment'
      : rolesIn(preview).find(({ role }) => preview.columns[role] === name)?.label;
  if (rows.length === 0) return null;
  return (
    <ScrollArea
      type="auto"
      offsetScrollbars="x"
      viewportProps={{ tabIndex: 0, role: 'group', 'aria-label': 'The first rows of the file' }}
    >
      {isTable(preview) ? (
        <Table verticalSpacing={6} style={{ whiteSpace: 'nowrap' }}>
          <Table.Thead>
            <Table.Tr>
              <Table.Th w={48}>Row</Table.Th>
              {header.map((name, at) => (
                <Table.Th key={at}>
                  {name} {roleOf(name) && <Badge size="sm">{roleOf(name)}</Badge>}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map(({ row, cells }) => (
              <Table.Tr key={row}>
                <Table.Td c="dimmed">{row}</Table.Td>
                {header.map((_, at) => (
                  <Table.Td key={at}>
                    <Text size="sm" maw={260} truncate>
                      {cells[at]}
                    </Text>
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      ) : (
        <Code block w="max-content" miw="100%">
          {rows.map(({ cells }) => cells.join(' ')).join('\n')}
        </Code>
      )}
    </ScrollArea>
  );
}
