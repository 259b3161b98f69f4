import { Group, Radio, Stack, Switch, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { SALE_FORMATS } from '../../../../src/protocol/bidder';
import { DurationInput, durationOf, secondsOf } from '../../forms/duration-input';
import { SECONDS_IN } from '../../ui/duration';
import { Note } from '../../ui/note';
import { type Format, FORMATS } from '../formats';
import type { SettingsForm } from './settings-draft';

const MOST_TURN_SECONDS = 7 * SECONDS_IN.day;

export const ORDERS = {
  'first-come': {
    label: 'First come, first served',
    description: 'Bidders take their turns as they join the queue.',
  },
  random: {
    label: 'At random',
    description:
      'Each turn goes to one of those waiting. A bidder can still go last by joining late.',
  },
  fixed: {
    label: "The market's own order",
    description: 'Segments take their turns in the order that the market lists.',
  },
};

export function RulesFields({ form }: { form: SettingsForm }): ReactNode {
  const { format, order, practice } = form.values;
  // A market with an order of its own is priced for that order, and can be run in no other.
  const isFixed = order === 'fixed';
  return (
    <Stack gap="lg">
      <FormatField form={form} formats={isFixed ? ['queue'] : SALE_FORMATS} />
      <DurationInput
        required
        label="Time for each turn"
        unitLabel="Unit of the turn"
        description={FORMATS[format].turn}
        mostSeconds={MOST_TURN_SECONDS}
        {...form.getInputProps('turn')}
      />
      {format === 'queue' && (
        <Radio.Group label="Order of the queue" {...form.getInputProps('order')}>
          {(isFixed ? (['fixed'] as const) : (['first-come', 'random'] as const)).map((each) => (
            <Radio key={each} mt="xs" value={each} {...ORDERS[each]} />
          ))}
        </Radio.Group>
      )}
      <Switch
        label="Practice auction"
        description="Bidders are told that nothing is really sold. You can add simulated bidders, and no webhooks are sent."
        {...form.getInputProps('practice', { type: 'checkbox' })}
      />
      {practice && (
        <Switch
          label="Deal values to the bidders"
          description="Each bidder is told in private what things are worth to them. At the end you see how close the sale came to the best possible."
          {...form.getInputProps('assignValues', { type: 'checkbox' })}
        />
      )}
      <Switch
        label="Keep lodged values as samples"
        description="Values that bidders lodge for auto-buy can price your next sale. Bidders are told so before they send any."
        {...form.getInputProps('keepsLodgedValues', { type: 'checkbox' })}
      />
    </Stack>
  );
}

export function OfflineField({ form }: { form: SettingsForm }): ReactNode {
  return (
    <DurationInput
      label="Pass over an offline bidder after"
      unitLabel="Unit of the wait"
      description="A bidder whose page is closed for this long in their turn loses it. Leave empty to wait the whole turn, as you should if they are to come when mailed."
      mostSeconds={MOST_TURN_SECONDS}
      {...form.getInputProps('offlineGrace')}
    />
  );
}

interface FormatProps {
  form: SettingsForm;
  formats: readonly Format[];
}

function FormatField({ form, formats }: FormatProps): ReactNode {
  const { format, turn } = form.values;
  const choose = (chosen: Format) => {
    const isSuggested = secondsOf(turn) === FORMATS[format].turnSeconds;
    const next = isSuggested ? durationOf(FORMATS[chosen].turnSeconds) : turn;
    form.setValues({ format: chosen, turn: next });
  };
  return (
    <Radio.Group
      label="Format"
      description={
        formats.length === 1 && 'This market sets the order of turns, so it needs a queue.'
      }
      value={format}
      onChange={(chosen) => choose(chosen as Format)}
    >
      {formats.map((each) => (
        <Radio.Card key={each} value={each} mt="xs" p="sm" className="choice">
          <Group wrap="nowrap" align="flex-start" gap="sm">
            <Radio.Indicator mt={2} />
            <div>
              <Text size="sm">
                <b>{FORMATS[each].label}.</b> {FORMATS[each].suits}
              </Text>
              <Note>{FORMATS[each].how}</Note>
            </div>
          </Group>
        </Radio.Card>
      ))}
    </Radio.Group>
  );
}
