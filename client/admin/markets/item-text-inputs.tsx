import { Textarea, type TextareaProps, TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { MARKET_LIMITS } from '../../../src/engine/market/limits';

const GROUPS_SUGGESTED = 100;

export function DescriptionInput(props: TextareaProps): ReactNode {
  const maxLength = MARKET_LIMITS.descriptionLength;
  return (
    <Textarea
      placeholder="What bidders should know"
      dir="auto"
      autosize
      maxRows={8}
      maxLength={maxLength}
      {...props}
    />
  );
}

/** Its `list` is the id of a `GroupList`. */
export function GroupInput(props: TextInputProps): ReactNode {
  return <TextInput placeholder="None" dir="auto" maxLength={MARKET_LIMITS.idLength} {...props} />;
}

/** The groups that are in use, for the browser to suggest. */
export function GroupList({
  id,
  items,
}: {
  id: string;
  items: { group: string | null }[];
}): ReactNode {
  const groups = new Set(items.flatMap(({ group }) => group?.trim() || []));
  return (
    <datalist id={id}>
      {[...groups].slice(0, GROUPS_SUGGESTED).map((group) => (
        <option key={group} value={group} />
      ))}
    </datalist>
  );
}
