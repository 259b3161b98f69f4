import { MultiSelect, NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { isTable, type Preview, type Reading, rolesIn } from './reading';

const ENCODINGS = [
  'utf-8',
  ...[1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257].map((page) => `windows-${page}`),
  'macintosh',
  'shift_jis',
  'gb18030',
  'big5',
  'euc-kr',
];

interface Props {
  preview: Preview;
  reading: Reading;
  onChange: (patch: Reading) => void;
  maySplit: boolean;
}

/** Shows what was recognised, and offers only the corrections that this file can need. */
export function ReadingForm({ preview, reading, onChange: set, maySplit }: Props): ReactNode {
  const { layout, columns, sheets, guessedEncoding } = preview;
  const header = [...new Set(preview.preview.header.filter(Boolean))];
  const encoding = reading.encoding ?? guessedEncoding;
  const hasItemColumns = layout === 'wide' || layout === 'indicator' || layout === null;
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, md: 3, lg: 5 }} spacing="sm" style={{ alignItems: 'end' }}>
      {sheets.length > 1 && (
        <NativeSelect
          label="Sheet"
          data={[{ value: '', label: 'The first with bids' }, ...sheets]}
          value={reading.sheet ?? ''}
          onChange={({ currentTarget }) => set({ sheet: currentTarget.value || undefined })}
        />
      )}
      {isTable(preview) &&
        rolesIn(preview, reading).map(({ role, label, none }) => (
          <NativeSelect
            key={role}
            label={label}
            data={[{ value: '', label: none }, ...header]}
            value={reading[`${role}Column`] ?? columns[role] ?? ''}
            onChange={({ currentTarget }) =>
              set({
                [`${role}Column`]: currentTarget.value,
                ...((role === 'items' || role === 'value') && { as: undefined }),
                ...(role === 'sold' && { segmentColumn: undefined }),
              })
            }
          />
        ))}
      {isTable(preview) && maySplit && layout !== 'price-list' && (
        <NativeSelect
          label="Split into segments by"
          data={[{ value: '', label: 'Do not split' }, ...header]}
          value={reading.segmentColumn ?? ''}
          onChange={({ currentTarget }) => set({ segmentColumn: currentTarget.value || undefined })}
        />
      )}
      {isTable(preview) && (layout === 'wide' || layout === null) && (
        <NativeSelect
          label="A bidder wants"
          data={[
            ...(layout === null ? [{ value: '', label: 'Not said' }] : []),
            { value: 'additive', label: 'Any number of items' },
            { value: 'unitDemand', label: 'One item at most' },
          ]}
          value={reading.as ?? (layout ? 'additive' : '')}
          onChange={({ currentTarget }) =>
            set({ as: (currentTarget.value || undefined) as Reading['as'] })
          }
        />
      )}
      {isTable(preview) && (hasItemColumns || Boolean(reading.ignoreColumns?.length)) && (
        <MultiSelect
          label="Columns to ignore"
          searchable
          limit={50}
          data={header}
          value={reading.ignoreColumns ?? []}
          onChange={(ignoreColumns) => set({ ignoreColumns })}
        />
      )}
      {encoding && (
        <NativeSelect
          label="Text encoding"
          data={[...new Set([encoding, ...ENCODINGS])]}
          value={encoding}
          onChange={({ currentTarget }) => set({ encoding: currentTarget.value })}
        />
      )}
      <AmountSettings preview={preview} reading={reading} set={set} />
    </SimpleGrid>
  );
}

function AmountSettings({
  preview: { problems, survey },
  reading: { decimalMark, roundTo },
  set,
}: Pick<Props, 'preview' | 'reading'> & { set: (patch: Reading) => void }): ReactNode {
  const fixes = new Set(problems.map(({ fix }) => fix));
  const hasManyDigits = fixes.has('round') || (survey?.decimals ?? 0) > 2;
  return (
    <>
      {(decimalMark || fixes.has('decimalMark')) && (
        <NativeSelect
          label="Amounts are written as"
          data={[
            { value: '', label: 'Choose one' },
            { value: 'point', label: '1,200.50' },
            { value: 'comma', label: '1.200,50' },
          ]}
          value={decimalMark ?? ''}
          onChange={({ currentTarget }) =>
            set({ decimalMark: (currentTarget.value || undefined) as Reading['decimalMark'] })
          }
        />
      )}
      {(roundTo !== undefined || hasManyDigits) && (
        <NativeSelect
          label="Round amounts"
          data={[
            { value: '', label: 'Keep every digit' },
            { value: '0', label: 'To whole numbers' },
            ...['2', '3', '4', '6'].map((value) => ({ value, label: `To ${value} decimals` })),
          ]}
          value={roundTo ?? ''}
          onChange={({ currentTarget: { value } }) =>
            set({ roundTo: value ? Number(value) : undefined })
          }
        />
      )}
    </>
  );
}
