import { Box, Button, Card, Grid, Group, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { Navigate, useNavigate, useParams, useSearchParams } from 'react-router';
import { InputError } from '../../../../src/engine/errors';
import { surveyOf } from '../../../../src/engine/market/survey';
import { api, unwrap } from '../../api/client';
import { Form } from '../../forms/form';
import { refusalOf } from '../../forms/refusal';
import { useSubmit } from '../../forms/use-submit';
import { AddButton } from '../../ui/list-buttons';
import { Loaded } from '../../ui/loaded';
import { Notes } from '../../ui/notes';
import { NumberField } from '../../forms/number-field';
import { PageHeader } from '../../ui/page-header';
import { SaveBar, SAVED } from '../../forms/save-bar';
import { Section } from '../../ui/section';
import { Histograms } from '../histograms';
import { fitsInForms, type SampleSet, sampleSetQuery, type Survey } from '../sample-sets';
import { BidderTypeCard } from './bidder-type-card';
import { type BiddersDraft, draftOf, newType, valuationsOf } from './bidders-draft';
import { biddersFields } from './bidders-fields';

/** Amounts drawn for one redraw of the charts: few enough to keep up with typing. */
const DRAWN_AMOUNTS = 40_000;
const MOST_DRAWS = 10_000;

export default function BuilderPage(): ReactNode {
  const { id } = useParams();
  const version = Number(useSearchParams()[0].get('version')) || undefined;
  const set = useQuery({ ...sampleSetQuery(id ?? '', version), enabled: id !== undefined });
  if (!id) return <Builder start={() => ({ types: [newType()], absentPercent: 0 })} />;
  return (
    <Loaded query={set}>
      {(data) =>
        fitsInForms(data.survey) ? (
          <Edit set={data} />
        ) : (
          <Navigate to={`/samples/${id}/upload`} replace />
        )
      }
    </Loaded>
  );
}

function Edit({ set }: { set: SampleSet }): ReactNode {
  const params = { path: { id: set.id }, query: { version: set.version } };
  const valuations = useQuery({
    queryKey: ['valuations', params],
    queryFn: () => unwrap(api.GET('/api/v1/sample-sets/{id}/samples', { params })),
  });
  return (
    <Loaded query={valuations}>
      {(data) => <Builder set={set} start={() => draftOf(data)} />}
    </Loaded>
  );
}

function Builder({ set, start }: { set?: SampleSet; start: () => BiddersDraft }): ReactNode {
  const navigate = useNavigate();
  const [first] = useState(start);
  const form = useForm({ initialValues: { ...first, name: set?.name ?? '' } });
  const draft = form.values;
  const { name, types } = draft;
  const totalWeight = types.reduce((sum, { weight }) => sum + Number(weight), 0);
  const { survey, problem } = useSurvey(draft);

  const save = useSubmit(
    async () => {
      const body = { name, samples: valuationsOf(draft).map((valuation) => ({ ...valuation })) };
      const saved = await unwrap(
        set
          ? api.PATCH('/api/v1/sample-sets/{id}', { params: { path: { id: set.id } }, body })
          : api.POST('/api/v1/sample-sets', { body }),
      );
      await navigate(`/samples/${saved.id}`, SAVED);
    },
    { form, fields: () => biddersFields(draft), done: 'The samples are saved.' },
  );

  return (
    <>
      <PageHeader
        title={set ? `Edit ${set.name}` : 'Describe your bidders'}
        back={
          set ? { to: `/samples/${set.id}`, label: set.name } : { to: '/samples', label: 'Samples' }
        }
        description="With no past bids to hand, say what you expect each type of bidder to pay."
      />
      <Form submit={save}>
        <Grid>
          <Grid.Col span={{ base: 12, lg: 8 }}>
            <Stack>
              <Card>
                <Group align="flex-start" gap="xs">
                  <TextInput
                    label="Name"
                    placeholder="Small firms"
                    required
                    flex="2 1 14rem"
                    {...form.getInputProps('name')}
                  />
                  <NumberField
                    label="Chance of not turning up"
                    suffix="%"
                    max={99}
                    flex="1 1 10rem"
                    {...form.getInputProps('absentPercent')}
                  />
                </Group>
              </Card>
              {types.map((type, at) => (
                <BidderTypeCard
                  key={type.key}
                  form={form}
                  index={at}
                  share={types.length > 1 ? Number(type.weight) / totalWeight || 0 : undefined}
                  knownItems={survey?.items ?? []}
                />
              ))}
              <AddButton size="sm" onClick={() => form.insertListItem('types', newType(types[0]))}>
                Mix in another type of bidder
              </AddButton>
            </Stack>
          </Grid.Col>
          <Grid.Col span={{ base: 12, lg: 4 }}>
            <Box pos="sticky" top={16}>
              <Section title="What bidders would pay" description="Redrawn as you type.">
                <Notes notes={problem ? [problem] : []} />
                {survey && <Histograms survey={survey} />}
              </Section>
            </Box>
          </Grid.Col>
        </Grid>
        <SaveBar unsaved={form.isDirty()} error={save.error}>
          <Button type="submit" loading={save.isPending}>
            {set ? 'Save as a new version' : 'Save the samples'}
          </Button>
        </SaveBar>
      </Form>
    </>
  );
}

/** While a field is half typed, the charts stay as they last were, beside what is wrong. */
function useSurvey(draft: BiddersDraft): { survey?: Survey; problem?: string } {
  const settled = useDeferredValue(draft);
  const now = useMemo(() => {
    const amounts = settled.types.flatMap(({ plans }) => plans.flatMap(({ rows }) => rows)).length;
    try {
      const draws = Math.min(MOST_DRAWS, Math.ceil(DRAWN_AMOUNTS / amounts));
      return { survey: surveyOf(valuationsOf(settled), draws, 'samples') };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { problem: refusalOf(error, biddersFields(settled)).message };
    }
  }, [settled]);
  const [survey, setSurvey] = useState(now.survey);
  if (now.survey && now.survey !== survey) setSurvey(now.survey);
  return { survey, problem: now.problem };
}
