import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { bundleName } from '../../../shared/bundle-name';
import { RoleGate } from '../../access/session';
import { about, api, type Schemas, unwrap } from '../../api/client';
import { ConfirmButton } from '../../forms/confirm-button';
import { Money } from '../../ui/money';
import { Note } from '../../ui/note';
import { SearchableList } from '../../ui/searchable-list';
import { Section } from '../../ui/section';
import { countOf } from '../../ui/wording';
import { type Auction, bidderLabel } from '../auction';
import { BidderName } from '../bidder-name';
import { TimeLeft } from './time-left';

type Offer = Schemas['OpenOfferDto'];

const PRICES_SHOWN = 5;

export function Offers({ auction }: { auction: Auction }): ReactNode {
  const { offers, awaited, waiting, parallelTurns } = auction;
  const nameOf = (offer: Offer) => bidderLabel(offer.bidderName, offer.bidderId);
  return (
    <Section title={parallelTurns > 1 ? 'Current offers' : 'Current offer'}>
      <SearchableList rows={offers} size={5} noun="offers" textOf={nameOf}>
        {(shown) =>
          shown.map((offer) => (
            <Stack key={offer.id} gap="xs">
              <Group justify="space-between" wrap="nowrap">
                <BidderName {...offer} />
                <Clock
                  auction={auction}
                  until={offer.expiresAt}
                  offerId={offer.id}
                  who={nameOf(offer)}
                />
              </Group>
              {parallelTurns === 1 && <Prices auction={auction} offer={offer} />}
            </Stack>
          ))
        }
      </SearchableList>
      {awaited && (
        <Group justify="space-between" wrap="nowrap">
          <Note>Waiting for a bidder from “{awaited.segment}”, whose turn it is.</Note>
          <Clock
            key={awaited.until}
            auction={auction}
            until={awaited.until}
            who="The absent bidder"
          />
        </Group>
      )}
      {offers.length === 0 && !awaited && (
        <Note>
          {auction.status === 'paused'
            ? 'No offer is made during a pause.'
            : waiting > 0
              ? 'Working out the next prices…'
              : 'The next bidder to join gets an offer at once.'}
        </Note>
      )}
    </Section>
  );
}

interface ClockProps {
  auction: Auction;
  until: string;
  offerId?: string;
  who: string;
}

/** Skipping names the offer, so a click that comes late cannot cost the next bidder their turn. */
function Clock({ auction, until, offerId, who }: ClockProps): ReactNode {
  return (
    <Group gap={6} wrap="nowrap" flex="none">
      <TimeLeft auction={auction} until={until} />
      <RoleGate>
        <ConfirmButton
          variant="default"
          size="xs"
          title="Skip this turn?"
          message={`${who} buys nothing and gets no other turn.`}
          confirmLabel="Skip the turn"
          onConfirm={() =>
            unwrap(api.POST('/api/v1/auctions/{id}/skip', { ...about(auction), body: { offerId } }))
          }
        >
          Skip
        </ConfirmButton>
      </RoleGate>
    </Group>
  );
}

function Prices({ auction, offer }: { auction: Auction; offer: Offer }): ReactNode {
  const shown = offer.options.slice(0, PRICES_SHOWN);

  const others = offer.optionCount - shown.length;
  return (
    <>
      <ul className="rows">
        {shown.map(({ items, price }) => (
          <Group
            key={JSON.stringify(items)}
            component="li"
            py={6}
            fz="sm"
            justify="space-between"
            wrap="nowrap"
          >
            <Text size="sm" truncate>
              {bundleName(items, auction.items)}
            </Text>
            <Money amount={price} of={auction} />
          </Group>
        ))}
      </ul>
      {others > 0 && <Note>And {countOf(others, 'more bundle')}.</Note>}
    </>
  );
}
