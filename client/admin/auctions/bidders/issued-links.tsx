import { Badge, Button, Group, Modal, QRCode, Stack, Text } from '@mantine/core';
import { IconDownload, IconPrinter, IconQrcode } from '@tabler/icons-react';
import { type ReactNode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { CSV_CONTENT_TYPE, csvHeader, csvRows } from '../../../../src/formats/csv-export';
import { CopyField } from '../../ui/copy-field';
import { DialogButton } from '../../ui/dialog-button';
import { Notes } from '../../ui/notes';
import { SearchableList } from '../../ui/searchable-list';
import { Section } from '../../ui/section';
import { BidderName } from '../bidder-name';
import type { IssuedLink } from './link-keeper';

/** Drawing more codes than this at once would stall the page. */
const MAX_PRINTED = 500;

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;
const LOOPBACK_NOTE =
  'These links work only on this computer. For other people, start Sibyl with --host and open it by an address that they can reach.';

function saveCsv(links: IssuedLink[]): void {
  const text =
    csvHeader(['name', 'segment', 'link', 'id', 'email']) +
    csvRows(links.map(({ name, segment, url, id, email }) => [name, segment, url, id, email]));
  const href = URL.createObjectURL(new Blob([text], { type: CSV_CONTENT_TYPE }));
  Object.assign(document.createElement('a'), { href, download: 'invitations.csv' }).click();
  URL.revokeObjectURL(href);
}

export function IssuedLinks({
  auctionName,
  links,
}: {
  auctionName: string;
  links: IssuedLink[];
}): ReactNode {
  const [printing, setPrinting] = useState(false);
  return (
    <Section
      title="Links to hand out"
      description="Only this browser tab has them, so copy or download any that you have not mailed before you close it. A lost link can be replaced."
      actions={
        <>
          <Button
            variant="default"
            leftSection={<IconDownload size={16} aria-hidden />}
            onClick={() => saveCsv(links)}
          >
            Download CSV
          </Button>
          {links.length <= MAX_PRINTED && (
            <Button
              variant="default"
              leftSection={<IconPrinter size={16} aria-hidden />}
              onClick={() => setPrinting(true)}
            >
              Print
            </Button>
          )}
        </>
      }
    >
      {LOOPBACK.test(new URL(links[0].url).hostname) && <Notes calm notes={[LOOPBACK_NOTE]} />}
      <SearchableList
        rows={links}
        size={5}
        noun="links"
        textOf={({ name, email }) => `${name} ${email ?? ''}`}
      >
        {(shown) => (
          <ul className="rows">
            {shown.map((link) => (
              <LinkRow key={link.id} link={link} />
            ))}
          </ul>
        )}
      </SearchableList>
      {printing && <PrintSheet auctionName={auctionName} links={links} setPrinting={setPrinting} />}
    </Section>
  );
}

function LinkRow({ link }: { link: IssuedLink }): ReactNode {
  const { id, name, email, segment, url, wasInvited } = link;
  const dialog = (close: () => void) => (
    <Modal opened onClose={close} title={name}>
      <Stack align="center">
        <Code url={url} size={260} />
        <CopyField label="Link" value={url} />
      </Stack>
    </Modal>
  );
  return (
    <Group component="li" py="xs" gap="xs">
      <Stack flex="2 1 10rem" miw={0} gap={4}>
        <BidderName bidderId={id} bidderName={name} bidderEmail={email} segment={segment} />
        {wasInvited && <Badge color="gray">Invited already</Badge>}
      </Stack>
      <Group flex="3 1 22rem" gap="xs" wrap="nowrap">
        <CopyField hideLabel label={`Link for ${name}`} value={url} />
        <DialogButton
          variant="default"
          px="sm"
          flex="none"
          aria-label={`QR code for ${name}`}
          dialog={dialog}
        >
          <IconQrcode size={18} aria-hidden />
        </DialogButton>
      </Group>
    </Group>
  );
}

/** Black on white in either scheme, as not every camera reads a code the other way round. */
function Code({ url, size }: { url: string; size: number }): ReactNode {
  return (
    <QRCode
      value={url}
      size={size}
      color="black"
      bg="white"
      mx="auto"
      aria-label="QR code of the link"
    />
  );
}

interface SheetProps {
  auctionName: string;
  links: IssuedLink[];
  setPrinting: (printing: boolean) => void;
}

function PrintSheet({ auctionName, links, setPrinting }: SheetProps): ReactNode {
  useEffect(() => {
    const finish = () => setPrinting(false);
    addEventListener('afterprint', finish);
    print();
    return () => removeEventListener('afterprint', finish);
  }, [setPrinting]);
  return createPortal(
    <div className="print-sheet">
      {links.map(({ id, name, url }) => (
        <div key={id}>
          <Text size="sm">{auctionName}</Text>
          <Text fw={650}>{name}</Text>
          <Code url={url} size={170} />
          <Text fz={10}>{url}</Text>
        </div>
      ))}
    </div>,
    document.body,
  );
}
