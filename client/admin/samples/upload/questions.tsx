import { Badge, Radio, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Section } from '../../ui/section';
import { countOf } from '../../ui/wording';
import type { Answer, Question } from './reading';

interface Props {
  open: Question[];
  answers: Answer[];
  onChange: (answers: Answer[]) => void;
}

/** What the file leaves open. A question stays in view once answered, so the answer can be changed. */
export function Questions({ open, answers, onChange }: Props): ReactNode {
  const all = [...answers, ...open.map((question) => ({ question, choice: undefined }))];
  if (all.length === 0) return null;
  return (
    <Section
      title="Questions about this file"
      description="The file does not settle these, and your prices depend on them."
      actions={
        <Badge color={open.length > 0 ? 'yellow' : 'green'}>
          {open.length > 0 ? `${countOf(open.length, 'question')} to answer` : 'All answered'}
        </Badge>
      }
    >
      {all.map(({ question, choice }) => (
        <Radio.Group
          key={question.text}
          label={question.text}
          value={choice === undefined ? null : String(choice)}
          style={{ overflowWrap: 'anywhere' }}
          onChange={(value) => {
            const answer = { question, choice: Number(value) };
            onChange(
              choice === undefined
                ? [...answers, answer]
                : answers.map((each) => (each.question === question ? answer : each)),
            );
          }}
        >
          <Stack gap="xs" mt="xs">
            {question.choices.map(({ label }, at) => (
              <Radio key={label} value={String(at)} label={label} />
            ))}
          </Stack>
        </Radio.Group>
      ))}
    </Section>
  );
}
