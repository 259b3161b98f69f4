import { Checkbox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { DataTable } from '../../ui/data-table';
import { InPages } from '../../ui/in-pages';
import { Section } from '../../ui/section';
import { countOf } from '../../ui/wording';
import { type Preview, rowNoun } from './reading';

interface Props {
  preview: Preview;
  leftOut: boolean;
  onLeaveOut: (leftOut: boolean) => void;
}

export function RowProblems({ preview, leftOut, onLeaveOut }: Props): ReactNode {
  const { problems, problemCount, survey } = preview;
  if (problemCount === 0) return null;
  const noun = rowNoun(preview);
  const maySettle = problems.some(({ fix }) => fix);
  return (
    <Section
      title={`${countOf(problemCount, noun)} cannot be read`}
      description={
        maySettle
          ? 'Saying above how amounts are to be read will settle some or all of these.'
          : 'Mend the file and choose it again, or go on without.'
      }
    >
      <InPages noun="problems" rows={problems} size={8}>
        {(rows) => (
          <DataTable
            label="Problems"
            rows={rows}
            rowKey={({ row, reason }) => `${row} ${reason}`}
            columns={[
              {
                title: 'Where',
                cell: ({ row }) => (
                  <Text size="sm" fw={600} c="var(--mantine-color-error)" tt="capitalize" miw={72}>
                    {noun} {row}
                  </Text>
                ),
              },
              { title: 'What is wrong', cell: ({ reason }) => reason },
            ]}
          />
        )}
      </InPages>
      {survey && (
        <Checkbox
          label={`Leave out ${problemCount === 1 ? `this ${noun}` : `these ${countOf(problemCount, noun)}`}`}
          checked={leftOut}
          onChange={(event) => onLeaveOut(event.currentTarget.checked)}
        />
      )}
    </Section>
  );
}
