import { Button, Card, FileButton, SimpleGrid, Stack, Table, Text, ThemeIcon } from '@mantine/core';
import { IconFileSpreadsheet } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Note } from '../../ui/note';
import { Section } from '../../ui/section';

const LAYOUTS = [
  {
    title: 'A row for each bid',
    note: 'Join the items of a bundle with +. Of a bidder’s rows, they want one at most.',
    head: ['Bidder', 'Items', 'Bid'],
    body: [
      ['A', 'Booth', '2,000.00'],
      ['A', 'Booth + Keynote', '9,500.00'],
      ['B', 'Keynote', '6,000.00'],
    ],
  },
  {
    title: 'A column for each item',
    note: 'Leave a cell blank where a bidder has no interest.',
    head: ['Bidder', 'Booth', 'Keynote'],
    body: [
      ['A', '2,000.00', '7,500.00'],
      ['B', '', '6,000.00'],
      ['C', '1,400.00', ''],
    ],
  },
  {
    title: 'Last time’s prices',
    note: 'With no bids, your price list and the numbers sold will do.',
    head: ['Item', 'Price', 'Sold'],
    body: [
      ['Booth', '2,000.00', '14'],
      ['Keynote', '7,000.00', '1'],
      ['Lanyards', '1,500.00', '0'],
    ],
  },
];

export function FileDrop({ onChoose }: { onChoose: (file: File | null) => void }): ReactNode {
  const [isOver, setOver] = useState(false);
  return (
    <Stack>
      <Card
        py={56}
        bd={`2px dashed ${isOver ? 'var(--mantine-primary-color-5)' : 'var(--mantine-color-default-border)'}`}
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          onChoose(event.dataTransfer.files.item(0));
        }}
      >
        <Stack align="center" gap="xs" ta="center">
          <ThemeIcon variant="light" size={56} radius="xl">
            <IconFileSpreadsheet size={28} stroke={1.5} aria-hidden />
          </ThemeIcon>
          <Text fw={600}>Drop a spreadsheet here</Text>
          <Note>
            Excel (.xlsx), CSV, TSV, CATS or JSON. Exports from Shopify, Eventbrite, pretix,
            Qualtrics and Google Forms work as they are. You see it before anything is saved.
          </Note>
          <FileButton onChange={onChoose}>
            {(props) => (
              <Button mt="xs" {...props}>
                Choose a file
              </Button>
            )}
          </FileButton>
        </Stack>
      </Card>
      <SimpleGrid cols={{ base: 1, lg: 3 }}>
        {LAYOUTS.map(({ title, note, head, body }) => (
          <Section key={title} title={title} description={note}>
            <Table verticalSpacing={6} data={{ head, body }} />
          </Section>
        ))}
      </SimpleGrid>
    </Stack>
  );
}
