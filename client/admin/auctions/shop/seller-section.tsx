import { ColorInput, Group, Stack, Text, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCan } from '../../access/session';
import { Section } from '../../ui/section';
import { PictureInput } from './picture-input';
import type { Seller } from './shop-edits';

const SWATCHES = ['#5f3dd0', '#1f59b3', '#0b7285', '#15704a', '#bd720a', '#b42a20', '#a61e4d'];

interface Props {
  seller: Seller;
  onEdit: (edit: Partial<Seller>) => void;
}

export function SellerSection({ seller, onEdit }: Props): ReactNode {
  const readOnly = !useCan('operator');
  const text = (key: 'name' | 'introduction' | 'contact') => ({
    readOnly,
    dir: 'auto',
    value: seller[key] ?? '',
    onChange: (event: { currentTarget: { value: string } }) =>
      onEdit({ [key]: event.currentTarget.value }),
  });
  return (
    <Section
      title="About you"
      description="Bidders see this above the items. It sets no price, so you can change it at any time."
    >
      <Group align="flex-start" wrap="nowrap">
        <Stack gap="xs" flex={1} miw={0}>
          <TextInput label="Your name" maxLength={200} {...text('name')} />
          <ColorInput
            label="Your colour"
            placeholder="Sibyl's own"
            format="hex"
            swatches={SWATCHES}
            withEyeDropper={false}
            fixOnBlur={false}
            readOnly={readOnly}
            value={seller.colour ?? ''}
            onChange={(colour) => onEdit({ colour: colour.toLowerCase() })}
          />
        </Stack>
        <Stack gap={2}>
          <Text size="sm" fw={500} aria-hidden>
            Logo
          </Text>
          <PictureInput
            what="your logo"
            value={seller.logo}
            onChange={(logo) => onEdit({ logo })}
          />
        </Stack>
      </Group>
      <Textarea
        label="Introduction"
        description="Here and below you can write **bold**, *italic*, [a link](https://example.com), and lists whose lines start with a dash."
        autosize
        minRows={3}
        maxRows={12}
        maxLength={4000}
        {...text('introduction')}
      />
      <Textarea
        label="How to reach you"
        autosize
        minRows={2}
        maxRows={6}
        maxLength={1000}
        {...text('contact')}
      />
    </Section>
  );
}
