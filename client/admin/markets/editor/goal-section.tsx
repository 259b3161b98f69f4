import { Group, Radio, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Section } from '../../ui/section';
import type { Policy } from '../markets';
import { PolicyForm } from '../policy-form';
import { type Ids, policyIn, policyText } from '../policy-options';
import type { SectionProps } from './market-draft';

const GOALS = [
  {
    kind: 'revenue',
    title: 'The most money',
    detail: 'Some stock may stay unsold, where that earns more.',
  },
  {
    kind: 'auto',
    title: 'To those who value it most',
    detail: 'Prices are only as high as it takes to share out the stock.',
  },
  {
    kind: 'fair-share',
    title: 'Fair shares',
    detail: 'Each kind of bidder gets a chance of winning that you set.',
  },
];

type Props = SectionProps & { policies: Policy[]; ids: Ids };

export function GoalSection({ form, policies, ids }: Props): ReactNode {
  const chosen = policyIn(form.values.policy).kind;
  const choose = (kind: string): void => {
    if (kind === chosen) return;
    form.clearErrors();
    form.setFieldValue('policy', policyText({ kind }));
  };
  return (
    <Section
      title="Goal"
      description="You choose who should get what. Sibyl finds the prices that bring it about."
    >
      <Radio.Group label="What do you want from this sale?" value={chosen} onChange={choose}>
        <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="xs" mt={6}>
          {GOALS.map(({ kind, title, detail }) => (
            <Radio.Card key={kind} value={kind} p="sm" display="flex">
              <Group wrap="nowrap" align="flex-start" gap="xs">
                <Radio.Indicator />
                <Stack gap={2}>
                  <Text size="sm" fw={600}>
                    {title}
                  </Text>
                  <Text size="xs" c="dimmed">
                    {detail}
                  </Text>
                </Stack>
              </Group>
            </Radio.Card>
          ))}
        </SimpleGrid>
      </Radio.Group>
      <PolicyForm label="Policy" policies={policies} ids={ids} form={form} path="policy" />
    </Section>
  );
}
