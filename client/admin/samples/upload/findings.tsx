import { Badge, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notes } from '../../ui/notes';
import { Section } from '../../ui/section';
import { countOf } from '../../ui/wording';
import { Histograms } from '../histograms';
import { sizeOf } from '../sample-sets';
import type { Preview } from './reading';

interface Props {
  preview: Preview;
  notes: string[];
}

/** The samples that a file gives as it is read. */
export function Findings({ preview: { survey, segments }, notes }: Props): ReactNode {
  if (!survey) return null;
  return (
    <Section
      title="What bidders would pay"
      description={`${sizeOf(survey)} on ${countOf(survey.items.length, 'item')}. A sample is one bidder's values.`}
    >
      {segments.length > 0 && (
        <Group gap="xs">
          <Text size="sm">Saved as {countOf(segments.length, 'sample set')}:</Text>
          {segments.map(({ id, count }) => (
            <Badge key={id} size="lg" fz="xs">
              {id} · {count.toLocaleString()}
            </Badge>
          ))}
        </Group>
      )}
      <Notes calm notes={notes} />
      <Histograms survey={survey} />
    </Section>
  );
}
