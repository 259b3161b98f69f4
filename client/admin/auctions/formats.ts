import type { Auction } from './auction';

export type Format = Auction['format'];

interface FormatWording {
  label: string;
  suits: string;
  how: string;
  /** What the turn length means, and a length to start from. */
  turn: string;
  turnSeconds: number;
  beforeOpening: string;
  onOpening: string;
  /** When it ends by itself, besides on selling out. */
  endsWhen: string;
}

const HELD_TURN = 'How long a bidder has to choose. The next in line waits for them.';

export const FORMATS: Record<Format, FormatWording> = {
  queue: {
    label: 'Queue',
    suits: 'For a room or a launch, with everyone there at once.',
    how: 'Bidders join at any time and take turns. Stock is held for whoever is choosing.',
    turn: HELD_TURN,
    turnSeconds: 60,
    beforeOpening: 'Bidders can join the queue before then. Nothing is sold until it opens.',
    onOpening: 'The first in the queue gets an offer at once.',
    endsWhen: 'everyone invited has had a turn',
  },
  draw: {
    label: 'Draw',
    suits: 'For scarce stock, where the order must be fair.',
    how: 'Bidders enter before the opening, and their turns are drawn by lot. Nobody can arrange to go first or last.',
    turn: HELD_TURN,
    turnSeconds: 300,
    beforeOpening: 'Bidders must enter the draw before then. Nobody can join afterwards.',
    onOpening: 'The draw is made among those who have entered, and nobody else can join.',
    endsWhen: 'everyone in the draw has had a turn',
  },
  'walk-in': {
    label: 'Walk-in',
    suits: 'For a sale over days or weeks, such as sponsorships.',
    how: 'Nobody waits. Bidders see their prices when they come, and the first to buy a unit has it.',
    turn: 'How long a bidder’s prices stay firm, while stock lasts. They can come back later for new ones.',
    turnSeconds: 3600,
    beforeOpening: 'You can hand out links before then. Nobody sees a price until it opens.',
    onOpening: 'Bidders can see their prices and buy from now on.',
    endsWhen: 'everyone invited has bought',
  },
};
