import { Button, QRCode } from '@mantine/core';
import type { ReactNode } from 'react';
import { makeClassLink, useClassLink } from '../../api/class-link';
import { useAction } from '../../api/use-action';
import { Notes } from '../../ui/notes';
import type { Auction } from '../auction';

const THIS_COMPUTER = /^(localhost|127(\.\d+){3}|\[::1\]|0\.0\.0\.0)$/;
const UNREACHABLE =
  'Start Sibyl with --host 0.0.0.0, and open the dashboard by this computer’s address on your network.';

export function JoinCode({ auction }: { auction: Auction }): ReactNode {
  const [url, keep] = useClassLink(auction);
  const make = useAction(() => makeClassLink(auction), { onSuccess: keep });
  return (
    <section className="projector-card join-code" aria-label="Join">
      <h2>Scan to join</h2>
      {url ? (
        <>
          <div className="join-code-frame">
            <QRCode
              value={url}
              size="100%"
              color="black"
              bg="white"
              aria-label="QR code of the link"
            />
          </div>
          <a href={url} target="_blank" rel="noreferrer">
            {url}
          </a>
          <Notes
            title="Phones cannot reach this address"
            notes={THIS_COMPUTER.test(new URL(url).hostname) ? [UNREACHABLE] : []}
          />
        </>
      ) : (
        <Button size="lg" variant="light" loading={make.isPending} onClick={() => make.mutate()}>
          Show a code
        </Button>
      )}
    </section>
  );
}
