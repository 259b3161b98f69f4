import { Box, Button, Card, Group, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { useLocation, useNavigate, useParams } from 'react-router';
import { valuationsFrom } from '../../../../src/engine/market/last-sale';
import { marketAfter } from '../../../../src/engine/market/last-sale-market';
import { about, api, unwrap } from '../../api/client';
import { Form } from '../../forms/form';
import { SaveBar, SAVED } from '../../forms/save-bar';
import { useSubmit } from '../../forms/use-submit';
import type { PriceFile } from '../../samples/upload/reading';
import { UploadReview } from '../../samples/upload/upload-review';
import { PageHeader } from '../../ui/page-header';
import { CurrencySelect } from '../editor/currency-select';
import { EstimateSection } from './estimate-section';
import { LinesSection } from './lines-section';
import { emptyDraft, type PricesDraft, pricesFields, saleOf, withFile } from './prices-draft';

interface Handed {
  priceFile?: PriceFile;
  guesses?: Pick<PricesDraft, 'currency' | 'visitors' | 'spread'>;
}

/**
 * Makes samples from last time's prices, and goes on to a market. Under a sample set's own address
 * it makes a new version of that set. The upload page hands over a file as the location's state.
 */
export default function PricesPage(): ReactNode {
  const { id } = useParams();
  const navigate = useNavigate();
  const { priceFile, guesses }: Handed = useLocation().state ?? {};
  const [first] = useState(() => ({
    ...(priceFile ? withFile(emptyDraft(), priceFile) : emptyDraft()),
    ...guesses,
  }));
  const form = useForm({ initialValues: first });
  const draft = form.values;
  const [file, setFile] = useState<File | null>(null);

  const save = useSubmit(
    async () => {
      const sale = saleOf(draft);
      const samples = valuationsFrom(sale).map((valuation) => ({ ...valuation }));
      if (id) {
        await unwrap(
          api.PATCH('/api/v1/sample-sets/{id}', { ...about({ id }), body: { samples } }),
        );
        return navigate(`/samples/${id}`, SAVED);
      }
      const name = draft.name.trim();
      const set = await unwrap(api.POST('/api/v1/sample-sets', { body: { name, samples } }));
      const market = marketAfter(sale, { name, currency: draft.currency ?? undefined });
      const segments = market.segments!.map((each) => ({ ...each, values: { sampleSet: set.id } }));
      // The browser's Back button then finds the page as it was left.
      const { currency, visitors, spread } = draft;
      const state: Handed = {
        priceFile: { name, lines: sale.lines },
        guesses: { currency, visitors, spread },
      };
      await navigate('.', { state, replace: true, preventScrollReset: true });
      await navigate('/markets/draft', { state: { start: { ...market, segments } } });
    },
    { form, fields: () => pricesFields(draft) },
  );

  return (
    <Box maw={920} mx="auto">
      <PageHeader
        title="Start from last time's prices"
        back={
          id
            ? { to: `/samples/${id}`, label: 'Samples' }
            : { to: '/markets/new', label: 'New market' }
        }
        description="No bids are needed. Your prices and how many sold give a first estimate of what people would pay."
      >
        {file && (
          <Button variant="default" onClick={() => setFile(null)}>
            Back to typing
          </Button>
        )}
      </PageHeader>
      {file ? (
        <UploadReview
          file={file}
          sampleSetId={id}
          onPriceList={(read) => {
            form.setValues(withFile(draft, read));
            setFile(null);
          }}
        />
      ) : (
        <div
          onDragOver={(event) => event.preventDefault()}
          onDrop={(event) => {
            if (event.dataTransfer.files.length === 0) return;
            event.preventDefault();
            setFile(event.dataTransfer.files.item(0));
          }}
        >
          <Form submit={save}>
            {!id && (
              <Card>
                <Group gap="xs" align="flex-start">
                  <TextInput
                    label="Name of the sale"
                    required
                    flex="2 1 16rem"
                    {...form.getInputProps('name')}
                  />
                  <CurrencySelect {...form.getInputProps('currency')} />
                </Group>
              </Card>
            )}
            <LinesSection form={form} onFile={setFile} />
            <EstimateSection form={form} />
            <SaveBar unsaved={form.isDirty() && !save.isPending} error={save.formError}>
              <Button type="submit" loading={save.isPending}>
                {id ? 'Save the new version' : 'Continue to the market'}
              </Button>
            </SaveBar>
          </Form>
        </div>
      )}
    </Box>
  );
}
