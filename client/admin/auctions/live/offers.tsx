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
import { countOf, outOf } from '../../ui/wording';
import { type Auction, bidderLabel } from '../auction';
import { BidderName, Presence } from '../bidder-name';
import { TimeLeft } from './time-left';

type Offer = Schemas['OpenOfferDto'];

const PRICES_SHOWN = 5;

export function Offers({ auction }: { auction: Auction }): ReactNode {
  const { offers, offerCount, awaited, parallelTurns, format } = auction;
  const isSingle = parallelTurns === 1 && format !== 'walk-in';
  const nameOf = (offer: Offer) => bidderLabel(offer.bidderName, offer.bidderId);
  return (
    <Section title={isSingle ? 'Current offer' : 'Current offers'}>
      <SearchableList rows={offers} size={5} noun="offers" textOf={nameOf}>
        {(shown) =>
          shown.map((offer) => (
            <Stack key={offer.id} gap="xs">
              <Group justify="space-between" wrap="nowrap">
                <Stack gap={4} miw={0}>
                  <BidderName {...offer} />
                  {!offer.online && <Presence online={false} />}
                </Stack>
                <Clock
                  auction={auction}
                  until={offer.expiresAt}
                  offerId={offer.id}
                  who={nameOf(offer)}
                />
              </Group>
              {isSingle && <Prices auction={auction} offer={offer} />}
            </Stack>
          ))
        }
      </SearchableList>
      {offerCount > offers.length && (
        <Note>These are the oldest {outOf(offers.length, offerCount)}.</Note>
      )}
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
      {offers.length === 0 && !awaited && <Note>{whyNoOffer(auction)}</Note>}
    </Section>
  );
}

function whyNoOffer({ status, format, waiting, unitsSold, unitsInStock }: Auction): string {
  if (status === 'paused') return 'No offer is made during a pause.';
  if (unitsSold === unitsInStock) return 'All is sold. Offers start again if stock comes back.';
  if (waiting > 0) return 'Working out the next prices…';
  if (format === 'draw') return 'Nobody in the draw is waiting for a turn.';
  return `The next bidder to ${format === 'walk-in' ? 'come' : 'join'} gets an offer at once.`;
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
          message={
            auction.format === 'walk-in'
              ? `${who} loses these prices, and can come back for new ones.`
              : `${who} buys nothing. You can give them another turn under Bidders.`
          }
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
