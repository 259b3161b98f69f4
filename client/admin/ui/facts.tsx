import { DataList } from '@mantine/core';
import type { ReactNode } from 'react';

export type Fact = [label: string, value: ReactNode];

/** Labelled values, with their line breaks. Those that are empty are left out. */
export function Facts({ facts }: { facts: Fact[] }): ReactNode {
  return (
    <DataList withDivider>
      {facts.map(
        ([label, value], at) =>
          value && (
            <DataList.Item key={at}>
              <DataList.ItemLabel className="user-text" w={120} flex="none">
                {label}
              </DataList.ItemLabel>
              <DataList.ItemValue className="user-text user-lines">{value}</DataList.ItemValue>
            </DataList.Item>
          ),
      )}
    </DataList>
  );
}
