import { Anchor, Badge, Button, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconArrowRight, IconDownload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams, useSearchParams } from 'react-router';
import { RoleGate } from '../access/session';
import { about, api, unwrap } from '../api/client';
import { ConfirmButton } from '../forms/confirm-button';
import { DataTable } from '../ui/data-table';
import { DialogButton } from '../ui/dialog-button';
import { FormDialog } from '../forms/form-dialog';
import { InPages } from '../ui/in-pages';
import { Loaded } from '../ui/loaded';
import { NameLink } from '../ui/name-link';
import { Note } from '../ui/note';
import { Notes } from '../ui/notes';
import { PageHeader } from '../ui/page-header';
import { Section } from '../ui/section';
import { countOf, formatTime } from '../ui/wording';
import { Histograms } from './histograms';
import { fitsInForms, marketFrom, type SampleSet, sampleSetQuery, sizeOf } from './sample-sets';

export default function SampleSetPage(): ReactNode {
  const { id = '' } = useParams();
  const version = Number(useSearchParams()[0].get('version')) || undefined;
  const query = useQuery(sampleSetQuery(id, version));
  return <Loaded query={query}>{(set) => <Details set={set} />}</Loaded>;
}

function Details({ set }: { set: SampleSet }): ReactNode {
  const { id, name, survey, version, versions } = set;
  const newest = versions[0].version;
  return (
    <>
      <PageHeader
        title={name}
        back={{ to: '/samples', label: 'Samples' }}
        badge={<Badge color="gray">Version {version}</Badge>}
        description={`${sizeOf(set)} on ${countOf(survey.items.length, 'item')} · ${set.source}`}
      >
        <RoleGate>
          <Upkeep set={set} />
          {fitsInForms(survey) && (
            <Button
              component={Link}
              to={`/samples/${id}/edit?version=${version}`}
              variant="default"
            >
              Edit
            </Button>
          )}
          <Button
            component={Link}
            to={marketFrom([id])}
            rightSection={<IconArrowRight size={16} aria-hidden />}
          >
            Make a market
          </Button>
        </RoleGate>
      </PageHeader>
      <Stack>
        {version < newest && (
          <Notes calm notes={[`This is an earlier version. The newest is version ${newest}.`]} />
        )}
        <Section title="What bidders would pay" description="Taller bars are more bidders.">
          <Histograms survey={survey} />
        </Section>
        <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
          <Versions set={set} />
          <Uses set={set} />
        </SimpleGrid>
      </Stack>
    </>
  );
}

function Versions({ set: { id, versions } }: { set: SampleSet }): ReactNode {
  return (
    <Section
      title="Versions"
      description="A new version never changes an auction that has been made."
      actions={
        <RoleGate>
          <Button component={Link} to={`/samples/${id}/upload`} variant="default" size="xs">
            Upload a new version
          </Button>
        </RoleGate>
      }
    >
      <InPages noun="versions" rows={versions} size={5}>
        {(rows) => (
          <DataTable
            label="Versions"
            rows={rows}
            rowKey={({ version }) => version}
            columns={[
              {
                title: 'Version',
                cell: ({ version, createdAt }) => (
                  <NameLink
                    to={`?version=${version}`}
                    name={`Version ${version}`}
                    detail={formatTime(createdAt)}
                  />
                ),
              },
              { title: 'Holds', cell: sizeOf },
              {
                title: 'Download',
                hideTitle: true,
                right: true,
                cell: ({ version }) => (
                  <Anchor
                    href={`/api/v1/sample-sets/${id}/samples?version=${version}`}
                    download
                    aria-label={`Download version ${version}`}
                    p={6}
                    display="inline-flex"
                  >
                    <IconDownload size={18} aria-hidden />
                  </Anchor>
                ),
              },
            ]}
          />
        )}
      </InPages>
    </Section>
  );
}

function Uses({ set }: { set: SampleSet }): ReactNode {
  return (
    <Section title="Markets that use these samples">
      {set.markets.length === 0 && <Note>None yet.</Note>}
      {set.markets.map(({ id, name }) => (
        <NameLink key={id} to={`/markets/${id}`} name={name} />
      ))}
    </Section>
  );
}

function Upkeep({ set }: { set: SampleSet }): ReactNode {
  const navigate = useNavigate();
  const remove = async (): Promise<void> => {
    await unwrap(api.DELETE('/api/v1/sample-sets/{id}', about(set)));
    await navigate('/samples');
  };
  return (
    <>
      {' '}
      <DialogButton
        variant="default"

        dialog={(close) => <Rename set={set} onClose={close} />}
      >
        Rename
      </DialogButton>
      <ConfirmButton
        variant="subtle"
        color="red"

        title={`Delete ${set.name}?`}
        message="Every version goes for good. Auctions keep their own copy."
        confirmLabel="Delete the samples"
        done="The samples were deleted."
        onConfirm={remove}
      >
        Delete
      </ConfirmButton>
    </>
  );
}

function Rename({ set, onClose }: { set: SampleSet; onClose: () => void }): ReactNode {
  const form = useForm({ initialValues: { name: set.name } });
  const params = { path: { id: set.id } };
  return (
    <FormDialog
      title="Rename the samples"
      submitLabel="Save"
      form={form}
      onSubmit={() => unwrap(api.PATCH('/api/v1/sample-sets/{id}', { params, body: form.values }))}
      onClose={onClose}
    >
      <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
    </FormDialog>
  );
}
