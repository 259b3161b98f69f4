import {
  Button,
  FileButton,
  Group,
  MultiSelect,
  Paper,
  Select,
  SimpleGrid,
  Stack,
  Text,
  Title,
} from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useRef, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { api, unwrap } from '../../api/client';
import { fileBody } from '../../api/file-body';
import { useAction } from '../../api/use-action';
import { libraryQuery, marketFrom } from '../../samples/sample-sets';
import { InPages } from '../../ui/in-pages';
import { ErrorAlert, Loaded } from '../../ui/loaded';
import { PageHeader } from '../../ui/page-header';
import { Section } from '../../ui/section';
import { marketsQuery } from '../markets';

export default function StartPage(): ReactNode {
  return (
    <>
      <PageHeader title="New market" back={{ to: '/markets', label: 'Markets' }} />
      <Stack>
        <FromSamples />
        <FromPrices />
        <FromExample />
        <SimpleGrid cols={{ base: 1, md: 2 }}>
          <FromCopy />
          <FromFile />
        </SimpleGrid>
      </Stack>
    </>
  );
}

function FromSamples(): ReactNode {
  const [ids, setIds] = useState<string[]>([]);
  const navigate = useNavigate();
  return (
    <Section
      title="From your samples"
      description="The items are filled in for you. Each sample set becomes a segment: a kind of bidder."
    >
      <Loaded query={useQuery(libraryQuery)}>
        {(sets) => (
          <Group gap="xs" align="flex-end">
            {sets.length > 0 && (
              <>
                <MultiSelect
                  label="Sample sets"
                  placeholder="Choose one or more"
                  searchable
                  limit={50}
                  flex="1 1 16rem"
                  data={sets.map(({ id, name }) => ({ value: id, label: name }))}
                  value={ids}
                  onChange={setIds}
                />
                <Button disabled={ids.length === 0} onClick={() => navigate(marketFrom(ids))}>
                  Continue
                </Button>
              </>
            )}
            <Button
              component={Link}
              to="/samples/new"
              variant={sets.length > 0 ? 'default' : 'filled'}
              leftSection={<IconUpload size={16} aria-hidden />}
            >
              Upload a spreadsheet
            </Button>
            {sets.length === 0 && (
              <Button component={Link} to="/samples/build" variant="default">
                Describe bidders
              </Button>
            )}
          </Group>
        )}
      </Loaded>
    </Section>
  );
}

function FromPrices(): ReactNode {
  return (
    <Section
      title="With no bids"
      description="Your last price list, how many sold and a rough head count are enough to start."
      actions={
        <Button component={Link} to="/markets/prices" variant="default">
          I have last time's prices
        </Button>
      }
    />
  );
}

function FromExample(): ReactNode {
  const navigate = useNavigate();
  const examples = useQuery({
    queryKey: ['examples'],
    queryFn: async () => (await unwrap(api.GET('/api/v1/examples'))).data,
    staleTime: 'static',
  });
  const start = useAction(async (example: string) => {
    const { id } = await unwrap(api.POST('/api/v1/markets', { body: { example } }));
    await navigate(`/markets/${id}`);
  });
  return (
    <Section title="From an example" description="Each comes with made-up bidders.">
      <Loaded query={examples}>
        {(all) => (
          <InPages noun="examples" rows={all} size={6}>
            {(shown) => (
              <SimpleGrid cols={{ base: 1, sm: 2, lg: 3 }}>
                {shown.map(({ id, name, summary }) => (
                  <Paper key={id} withBorder p="md" bg="transparent">
                    <Stack gap="xs" h="100%" align="flex-start">
                      <Title order={3}>{name}</Title>
                      <Text size="sm" c="dimmed" flex={1}>
                        {summary}
                      </Text>
                      <Button
                        variant="light"
                        size="xs"
                        aria-label={`Use this example: ${name}`}
                        loading={start.isPending && start.variables === id}
                        onClick={() => start.mutate(id)}
                      >
                        Use this example
                      </Button>
                    </Stack>
                  </Paper>
                ))}
              </SimpleGrid>
            )}
          </InPages>
        )}
      </Loaded>
    </Section>
  );
}

function FromCopy(): ReactNode {
  const { data: markets = [] } = useQuery(marketsQuery);
  const navigate = useNavigate();
  return (
    <Section title="From a copy" description="The original stays as it is.">
      <Select
        aria-label="Market to copy"
        placeholder={markets.length > 0 ? 'Choose a market' : 'You have no markets yet'}
        disabled={markets.length === 0}
        searchable
        limit={50}
        data={markets.map(({ id, name }) => ({ value: id, label: name }))}
        onChange={(id) => id && navigate(`/markets/draft?copy=${id}`)}
      />
    </Section>
  );
}

function FromFile(): ReactNode {
  const navigate = useNavigate();
  const resetPicker = useRef<() => void>(null);
  const upload = useAction(
    async (file: File) => {
      resetPicker.current?.();
      const request = { params: { query: { fileName: file.name } }, ...fileBody(file) };
      const { id } = await unwrap(api.POST('/api/v1/markets/import', request));
      await navigate(`/markets/${id}`);
    },
    { inlineError: true },
  );
  return (
    <Section title="From a market file" description="YAML or JSON, as the command line reads it.">
      <FileButton resetRef={resetPicker} onChange={(file) => file && upload.mutate(file)}>
        {(props) => (
          <Button variant="default" w="fit-content" loading={upload.isPending} {...props}>
            Import a file
          </Button>
        )}
      </FileButton>
      <ErrorAlert error={upload.error} title="Nothing was imported" />
    </Section>
  );
}
