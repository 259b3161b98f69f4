import { Button, Loader, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { useNavigate } from 'react-router';
import { api, unwrap } from '../../api/client';
import { fileBody } from '../../api/file-body';
import { useSubmit } from '../../forms/use-submit';
import { ErrorAlert, Loaded } from '../../ui/loaded';
import { Notes } from '../../ui/notes';
import { SaveBar, SAVED } from '../../forms/save-bar';
import { Section } from '../../ui/section';
import { countOf } from '../../ui/wording';
import { marketFrom } from '../sample-sets';
import { FileRows } from './file-rows';
import { Findings } from './findings';
import { Questions } from './questions';
import {
  type Answer,
  type Preview,
  type PriceFile,
  type Reading,
  isOverruled,
  rowNoun,
  withAnswers,
} from './reading';
import { ReadingForm } from './reading-form';
import { RowProblems } from './row-problems';

const LAYOUT_NAMES: Record<NonNullable<Preview['layout']>, string> = {
  long: 'Read as a row for each bid.',
  wide: 'Read as a row for each bidder and a column for each item.',
  indicator: 'Read as a row for each bid, with its items ticked in columns.',
  cats: 'Read as a CATS file.',
  sats: 'Read as a SATS file.',
  valuations: 'Read as a list of valuations.',
  'price-list': "Read as last time's prices and numbers sold, not as bids.",
};

interface Props {
  file: File;
  /** The set that gets a new version, if any. */
  sampleSetId?: string;
  /** A price list is not saved here, since it needs a head count first. */
  onPriceList: (file: PriceFile) => void;
}

export function UploadReview({ file, sampleSetId, onPriceList }: Props): ReactNode {
  const navigate = useNavigate();
  const form = useForm({
    initialValues: {
      name: file.name.replace(/(?<=.)\.\w+$/, ''),
      corrections: {} as Reading,
      answers: [] as Answer[],
      skipBadRows: false,
    },
  });
  const { name, corrections, answers, skipBadRows } = form.values;
  const reading = withAnswers(corrections, answers);
  const query = { ...reading, fileName: file.name };

  const preview = useQuery({
    queryKey: ['upload', useId(), reading],
    queryFn: ({ signal }) =>
      unwrap(
        api.POST('/api/v1/sample-sets/preview', { params: { query }, signal, ...fileBody(file) }),
      ),
    placeholderData: keepPreviousData,
    // Each asking sends the whole file.
    staleTime: 'static',
    retry: false,
  });
  const save = useSubmit(
    async (next: 'samples' | 'market') => {
      const params = {
        query: { ...query, skipBadRows, ...(sampleSetId ? { sampleSetId } : { name }) },
      };
      const saved = api.POST('/api/v1/sample-sets/upload', { params, ...fileBody(file) });
      const ids = (await unwrap(saved)).data.map(({ id }) => id);
      const library = ids.length === 1 ? `/samples/${ids[0]}` : '/samples';
      await navigate(next === 'market' ? marketFrom(ids) : library, SAVED);
    },
    { form },
  );

  return (
    <Loaded query={preview}>
      {(found) => {
        const { layout, survey, error, problemCount, lastSale } = found;
        const mustDecide = problemCount > 0 && !skipBadRows;
        const open = found.questions.filter(
          ({ text }) => !answers.some(({ question }) => question.text === text),
        );
        const notes = found.warnings.filter(
          (warning) => !found.questions.some(({ text }) => text === warning),
        );
        const button = (next: 'samples' | 'market') => ({
          disabled:
            !survey || mustDecide || open.length > 0 || preview.isFetching || save.isPending,
          loading: save.isPending && save.input === next,
          onClick: () => save.send(next),
        });
        return (
          <Stack id={save.id}>
            <Questions
              open={open}
              answers={answers}
              onChange={(next) => form.setValues({ answers: next, skipBadRows: false })}
            />
            <Section
              title={file.name}
              description={layout ? LAYOUT_NAMES[layout] : undefined}
              actions={
                preview.isFetching && <Loader size="sm" role="status" aria-label="Reading" />
              }
            >
              {error && problemCount === 0 && open.every(({ choices }) => choices[0].assumed) && (
                <ErrorAlert error={new Error(error)} title="This file gives no samples as it is" />
              )}
              <ReadingForm
                preview={found}
                reading={reading}
                maySplit={!sampleSetId}
                // Another reading has other questions and bad rows, which the seller has not seen.
                onChange={(patch) =>
                  form.setValues({
                    corrections: 'sheet' in patch ? patch : { ...corrections, ...patch },
                    answers: answers.filter(({ question }) => !isOverruled(question, patch)),
                    skipBadRows: false,
                  })
                }
              />
              <FileRows preview={found} splitBy={reading.segmentColumn} />
            </Section>
            <RowProblems
              preview={found}
              leftOut={skipBadRows}
              onLeaveOut={(leftOut) => form.setFieldValue('skipBadRows', leftOut)}
            />
            {lastSale ? <Notes calm notes={notes} /> : <Findings preview={found} notes={notes} />}
            <SaveBar unsaved={false} error={save.formError}>
              {open.length > 0 ? (
                <Text size="sm" flex="1 1 14rem">
                  First answer the {open.length > 1 ? `${open.length} questions` : 'question'} about
                  this file.
                </Text>
              ) : survey && mustDecide ? (
                <Text size="sm" flex="1 1 14rem">
                  First settle or leave out the {countOf(problemCount, rowNoun(found))} that cannot
                  be read.
                </Text>
              ) : (
                !sampleSetId && (
                  <TextInput
                    aria-label="Name of the samples"
                    leftSection={<Text size="sm">Name</Text>}
                    leftSectionWidth={60}
                    flex="1 1 14rem"
                    {...form.getInputProps('name')}
                  />
                )
              )}
              {lastSale ? (
                <Button {...button('market')} onClick={() => onPriceList({ ...lastSale, name })}>
                  Use these prices
                </Button>
              ) : (
                <>
                  <Button variant={sampleSetId ? 'filled' : 'default'} {...button('samples')}>
                    {sampleSetId ? 'Save the new version' : 'Save'}
                  </Button>
                  {!sampleSetId && <Button {...button('market')}>Save and make a market</Button>}
                </>
              )}
            </SaveBar>
          </Stack>
        );
      }}
    </Loaded>
  );
}
