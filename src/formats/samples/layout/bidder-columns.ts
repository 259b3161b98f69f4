/** Finds the columns that say who bid, and what holds for the bidder as a whole. */
import { quoted } from '../../reading/cells.js';
import { flagOf } from '../columns/labels.js';
import * as words from '../columns/words.js';
import type { Roles } from './roles.js';

const MASS = /\b(k?g|lbs?|oz|t|tons?|tonnes?|grams?|kilos?|pounds|ct|carats?)\b/i;
/** Survey weights seldom differ by more. */
const WIDEST_WEIGHTS = 20;

export function findBidder(roles: Roles, isOrders: boolean): void {
  const { grid } = roles;
  const isLong = roles.at.value !== undefined;
  roles.offer('bidder', grid.survey?.bidder === undefined ? [] : [grid.survey.bidder]);
  if (roles.isOpen('bidder')) {
    const [bidders, roleNames, winners, nameOrEmail, id] = words.BIDDER;
    const isName = (at: number): boolean => isLong || grid.holdsText(at);
    const won = roles
      .free(winners)
      .filter((at) => grid.cells(at).some((cell) => flagOf(cell) === undefined));
    const listsLots = words.WINNING_BID.test(grid.words[roles.at.value ?? -1] ?? '');
    const usual = [
      ...roles.free(bidders, roleNames),
      ...(listsLots ? won : []),
      ...roles.free(nameOrEmail),
    ];
    const emails = roles.free(words.EMAIL).filter(isName);
    const people = roles
      .free(words.FIRST_NAME, words.PERSON, words.SURNAME)
      .filter((at) => grid.holdsText(at) || roles.at.items !== undefined);
    // In a shop, only the address is sure to be filled in, and the buyer's outranks a guest's.
    const buyers = isOrders
      ? emails.toSorted(
          (a, b) =>
            Number(/^attendee/.test(grid.words[a])) - Number(/^attendee/.test(grid.words[b])),
        )
      : [];
    const candidates = [
      ...new Set([
        ...buyers,
        ...usual,
        ...roles.free(id).filter((at) => grid.hasRepeats(at)),
        ...(isLong ? [...won, ...emails] : []),
        ...roles.free(id),
        ...emails,
        ...people,
      ]),
    ];
    const first = candidates.find((at) => grid.cells(at).length > 0) ?? candidates[0];
    if (first === undefined) return;
    roles.give('bidder', first);
    roles.setAside(candidates.filter((at) => !words.SURNAME.test(grid.words[at])));
    const isPart = (at: number): boolean =>
      words.SURNAME.test(grid.words[at]) || words.FIRST_NAME.test(grid.words[at]);
    const groupsOtherwise = (at: number): boolean =>
      !grid.settles(first, at) || (!grid.settles(at, first) && !isPart(at));
    const isPlain = !isLong || isOrders || bidders.test(grid.words[first]) || isPart(first);
    if (!isPlain) {
      const rivals = candidates.filter(
        (at) =>
          !words.SURNAME.test(grid.words[at]) && !(id.test(grid.words[at]) && !grid.hasRepeats(at)),
      );
      roles.askAboutRivals('bidder', rivals.filter(groupsOtherwise));
    }
  }
  const name = grid.words[roles.at.bidder ?? -1] ?? '';
  if (name === 'name' || words.FIRST_NAME.test(name)) {
    const surnames = roles.free(words.SURNAME, ...(name === 'name' ? [words.FIRST_NAME] : []));
    roles.offer(
      'surname',
      surnames.filter((at) => grid.holdsText(at)),
    );
  } else if (/^(nom|naam)$/.test(name) || words.SURNAME.test(name)) {
    roles.offer('surname', words.matching(grid.words, words.FIRST_NAME));
  }
}

/** With no bidder, each row is one. That is a guess if another column could name them. */
export function askWhoBid(roles: Roles): void {
  const { grid } = roles;
  if (!roles.isOpen('bidder')) return;
  const texts = roles
    .free()
    .filter(
      (at) =>
        grid.holdsText(at) &&
        grid.hasRepeats(at) &&
        !words.DETAIL.test(grid.words[at]) &&
        !words.BOOKKEEPING.test(grid.words[at]),
    );
  if (roles.names(texts).length === 0) return;
  roles.collector.notes.ask(
    'No column is known to name the bidder, so each row is a bidder of its own.',
    { columns: roles.names(texts) },
    ['Each row is a bidder', { columns: { bidder: '' } }],
    ...roles.choices('bidder', texts, (name) => `The bidders are in ${name}`),
  );
}

export function findWeight(roles: Roles, isOrders: boolean): void {
  const { grid, collector } = roles;
  const [at] = roles.isOpen('weight') ? roles.free(words.WEIGHT) : [];
  if (at === undefined || isOrders || MASS.test(grid.header[at])) return;
  roles.give('weight', at);
  const weights = grid.numbers(at).filter((weight) => weight > 0);
  const [least, most] = [Math.min(...weights), Math.max(...weights)];
  if (grid.words[at].startsWith('sample') || most <= WIDEST_WEIGHTS * Math.max(1, least)) return;
  const name = grid.header[at];
  collector.notes.ask(
    `${quoted(name)} is read as how much each bidder counts, so one counts ${Math.round(most / least)} times as much as another.`,
    { columns: [name] },
    ['It is how much a bidder counts', { columns: { weight: name } }],
    ['It is something else', { ignoreColumns: [name] }],
  );
}
