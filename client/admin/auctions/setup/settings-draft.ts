/** An auction's settings as its forms hold them, and the part of a request that each form sends. */
import type { UseFormReturnType } from '@mantine/form';
import type { Schemas } from '../../api/client';
import { type Duration, durationOf, secondsOf } from '../../forms/duration-input';
import { type Keyed, newKey } from '../../forms/form-values';
import type { Field } from '../../forms/refusal';
import type { Auction } from '../auction';
import { FORMATS } from '../formats';

type Request = Schemas['EditAuctionDto'];
type Schedule = Schemas['ScheduleDto'];
type Rules = Pick<Auction, 'format' | 'order' | 'practice' | 'assignValues' | 'keepsLodgedValues'>;

export interface SettingsDraft extends Rules, Schedule {
  name: string;
  turn: Duration;
  /** Null until the seller says. It then stays open if it has a closing time. */
  staysOpen: boolean | null;
  offlineGrace: Duration;
  payWithin: Duration;
  instructions: string;
  link: string;
  questions: (Keyed & { label: string; required: boolean })[];
  terms: string;
}

export type SettingsForm = UseFormReturnType<SettingsDraft>;

const ownZone = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone;

export const newDraft = (name: string, hasOwnOrder: boolean): SettingsDraft => ({
  name,
  format: 'queue',
  order: hasOwnOrder ? 'fixed' : 'first-come',
  turn: durationOf(FORMATS.queue.turnSeconds),
  practice: false,
  assignValues: false,
  keepsLodgedValues: false,
  timeZone: ownZone(),
  staysOpen: null,
  offlineGrace: durationOf(null, 'second'),
  payWithin: durationOf(null, 'day'),
  instructions: '',
  link: '',
  questions: [],
  terms: '',
});

export function draftOf(auction: Auction): SettingsDraft {
  const { name, format, order, practice, keepsLodgedValues, schedule, checkout, howToPay } =
    auction;
  return {
    name,
    format,
    order,
    turn: durationOf(auction.turnSeconds),
    practice,
    assignValues: auction.assignValues,
    keepsLodgedValues,
    ...(schedule ?? { timeZone: ownZone() }),
    staysOpen: auction.staysOpen || auction.closesAt ? auction.staysOpen : null,
    offlineGrace: durationOf(auction.offlineGraceSeconds, 'second'),
    payWithin: durationOf(auction.payWithinSeconds, 'day'),
    instructions: howToPay?.instructions ?? '',
    link: howToPay?.link ?? '',
    questions: (checkout?.questions ?? []).map(({ label, required = false }) => ({
      key: newKey(),
      label,
      required,
    })),
    terms: checkout?.terms ?? '',
  };
}

export const willStayOpen = ({ staysOpen, closes }: SettingsDraft): boolean =>
  staysOpen ?? closes !== undefined;

export function rulesRequest(draft: SettingsDraft): Request {
  const { format, order, turn, practice, keepsLodgedValues } = draft;
  return {
    format,
    order: format === 'queue' ? order : undefined,
    turnSeconds: secondsOf(turn) ?? undefined,
    practice,
    assignValues: practice && draft.assignValues,
    keepsLodgedValues,
  };
}

/** Times travel as typed, with their zone, so saving them again can never move them. */
export function scheduleRequest(draft: SettingsDraft, hasOpened = false): Request {
  const { timeZone, closes } = draft;
  const opens = hasOpened ? undefined : draft.opens;
  return {
    schedule: opens || closes ? { timeZone, opens, closes } : null,
    staysOpen: willStayOpen(draft),
  };
}

export const offlineRequest = ({ offlineGrace }: SettingsDraft): Request => ({
  offlineGraceSeconds: secondsOf(offlineGrace),
});

export const paymentRequest = (draft: SettingsDraft, hasOpened = false): Request => ({
  howToPay: { instructions: draft.instructions.trim() || null, link: draft.link.trim() || null },
  payWithinSeconds: hasOpened ? undefined : secondsOf(draft.payWithin),
});

export const checkoutRequest = ({ questions, terms }: SettingsDraft): Request => ({
  checkout: {
    questions: questions.map(({ label, required }) => ({ label: label.trim(), required })),
    terms: terms.trim() || null,
  },
});

const PATHS = {
  'market.name': 'name',
  turnSeconds: 'turn',
  'schedule.timeZone': 'timeZone',
  'schedule.opens': 'opens',
  'schedule.closes': 'closes',
  offlineGraceSeconds: 'offlineGrace',
  payWithinSeconds: 'payWithin',
  'howToPay.instructions': 'instructions',
  'howToPay.link': 'link',
  'checkout.terms': 'terms',
};

export const fieldsOf = ({ questions }: SettingsDraft): Field[] => [
  ...Object.entries(PATHS).map(([place, path]) => ({ place, path, hasParts: true })),
  { place: 'checkout.questions', name: 'Questions' },
  ...questions.map((_, at) => ({
    place: `checkout.questions[${at}].label`,
    path: `questions.${at}.label`,
  })),
];
