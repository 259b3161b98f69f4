import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { InputError } from '../../../engine/errors.js';
import type { Catalogue } from '../../../engine/market/catalogue.js';
import type { Command } from '../../../sale/commands/commands.js';
import { newSale, requireEditable } from '../../../sale/commands/draft-rules.js';
import { NO_PRICES } from '../../../sale/commands/prices.js';
import type { AuctionSettings } from '../../../sale/state/auction.js';
import type { Sale } from '../../../sale/state/sale.js';
import { Step } from '../../../sale/steps/step.js';
import { RunningSales } from '../../live/running/running-sales.service.js';
import { changesOf } from '../../live/storage/changes.js';
import { SaleStore } from '../../live/storage/sale-store.service.js';
import { Prisma } from '../../platform/database/generated/client.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { JobsService } from '../../platform/jobs/jobs.service.js';
import { StorefrontCopies } from '../storefront/storefront-copies.service.js';
import type { AuctionDto, CreateAuctionDto, EditAuctionDto, ScheduleDto } from './auction.dto.js';
import { checkoutOf, howToPayOf } from './checkout.dto.js';
import { isCopyOf, MarketCopies, type MarketCopy } from './market-copies.service.js';
import { readSchedule, UNSCHEDULED, type ScheduledTimes } from './schedule.js';

const SCHEDULE_JOB = 'keep-schedule';

type Terms = Omit<CreateAuctionDto, 'market'>;

/** What a new auction takes over from an earlier one, as its follow-up or its next round. */
export interface Inheritance {
  fromId: string;
  /** Those that tie it to the earlier one. */
  columns: Prisma.AuctionUncheckedUpdateInput;
  commands: Command[];
  /** Runs once the commands' rows are written, before the commit. */
  follow?(tx: Transaction): Promise<void>;
}

/** Makes and edits auctions. */
@Injectable()
export class DraftsService implements OnModuleInit {
  constructor(
    private readonly prisma: PrismaService,
    private readonly sales: RunningSales,
    private readonly store: SaleStore,
    private readonly copies: MarketCopies,
    private readonly jobs: JobsService,
    private readonly storefronts: StorefrontCopies,
  ) {}

  /** Every step does what the schedule says is due, so the job has only to cause a step. */
  onModuleInit(): void {
    this.jobs.register(SCHEDULE_JOB, async ({ id }: { id: string }) => {
      if (await this.prisma.auction.count({ where: { id } })) {
        await this.sales.of(id).submit({ act: () => undefined });
      }
    });
  }

  async create(request: CreateAuctionDto, by: string, inherited?: Inheritance): Promise<string> {
    return this.createOf(await this.copies.make(request.market), request, by, inherited);
  }

  async createOf(
    copy: MarketCopy,
    { savedMarketId, ...request }: Terms,
    by: string,
    inherited?: Inheritance,
  ): Promise<string> {
    const [{ now }] = await this.prisma.$queryRaw<{ now: Date }[]>`SELECT now()`;
    const times = readSchedule(request.schedule, UNSCHEDULED, now.getTime());
    const id = randomUUID();
    const sale = newSale(id, copy.market, { ...settingsOf(request), ...times });
    const step = new Step(sale, now.getTime(), NO_PRICES);
    step.run({ type: 'create', by });
    await this.prisma.$transaction(async (tx) => {
      await this.copies.store(copy, tx);
      await this.store.create(step, tx);
      if (request.schedule) await this.keepSchedule(tx, id, request.schedule, times);
      if (inherited) await this.inherit(tx, step, inherited);
      else await this.storefronts.startFromLast(step.sale.auction, savedMarketId, tx);
    });
    return id;
  }

  async edit(id: string, request: EditAuctionDto, by: string): Promise<void> {
    const { howToPay, ...rest } = request;
    const { market: spec, schedule, checkout, ...asked } = rest;
    const isPaymentAlone =
      howToPay !== undefined && Object.values(rest).every((value) => value === undefined);
    const sent = spec && (await this.copies.make(spec));
    const replacedId = await this.sales.of(id).submit({
      transact: async (step, tx) => {
        const { auction } = step.sale;
        if (howToPay !== undefined)
          step.run({ type: 'instruct', by, howToPay: howToPayOf(howToPay) });
        if (isPaymentAlone) return;
        requireEditable(step.sale);
        const copy = sent && replaces(sent, step.sale) ? sent : undefined;
        if (copy) await this.copies.store(copy, tx);
        if (copy) await requireSegments(tx, id, copy.market.catalogue);
        const times =
          schedule === undefined ? undefined : readSchedule(schedule, auction, step.now);
        const changes = {
          ...asked,
          schedule,
          checkout: checkout && 'replaced',
          market: copy && 'replaced',
        };
        const settings = { ...settingsOf(rest), ...times };
        step.run({ type: 'edit', by, changes, settings, market: copy?.market });
        await requireRoundsToAddUp(tx, step);
        if (times) await this.keepSchedule(tx, id, schedule, times);
        return copy && auction.marketId;
      },
    });
    if (replacedId) await this.prisma.auctionMarket.deleteMany({ where: { id: replacedId } });
  }

  private async inherit(tx: Transaction, { sale, now }: Step, from: Inheritance): Promise<void> {
    await tx.auction.update({
      where: { id: sale.auction.id },
      data: from.columns,
    });
    await this.storefronts.copy(from.fromId, sale.auction.id, tx);
    const step = new Step(sale, now, NO_PRICES);
    for (const command of from.commands) step.run(command);
    await this.store.write(step, changesOf(step), { wakeAt: null, downMs: 0 }, tx);
    await from.follow?.(tx);
  }

  /** A job whose time has since been changed finds nothing due, and does no harm. */
  private async keepSchedule(
    tx: Transaction,
    id: string,
    schedule: ScheduleDto | null | undefined,
    times: ScheduledTimes,
  ): Promise<void> {
    const asWritten = schedule ? JSON.parse(JSON.stringify(schedule)) : Prisma.DbNull;
    await tx.auction.update({ where: { id }, data: { schedule: asWritten } });
    for (const [name, time] of Object.entries(times)) {
      if (time === null) continue;
      const options = { tx, runAt: new Date(time), key: `${name}:${id}` };
      await this.jobs.enqueue(SCHEDULE_JOB, { id }, options);
    }
  }
}

/** All but the schedule, and staying open for it. */
export function sameTerms(auction: AuctionDto): Terms {
  const { format, turnSeconds, practice, keepsLodgedValues, checkout, howToPay } = auction;
  const { assignValues, payWithinSeconds, offlineGraceSeconds } = auction;
  const order = auction.order === 'fixed' ? undefined : auction.order;
  const timing = { turnSeconds, payWithinSeconds, offlineGraceSeconds };
  return {
    format,
    order,
    practice,
    assignValues,
    keepsLodgedValues,
    checkout,
    howToPay,
    ...timing,
  };
}

/** A draft whose market is saved again also moves to the newest engine. */
function replaces(copy: MarketCopy, { auction, market }: Sale): boolean {
  const movesEngine = auction.status === 'draft' && copy.market.engine !== market.engine;
  return movesEngine || !isCopyOf(copy, market);
}

/** A request names each setting as the sale does, but for the order of the queue. */
function settingsOf({
  market,
  schedule,
  order,
  checkout,
  howToPay,
  ...settings
}: EditAuctionDto): Partial<AuctionSettings> {
  return {
    ...settings,
    queueOrder: order,
    checkout: checkout === undefined ? undefined : checkoutOf(checkout),
    howToPay: howToPay === undefined ? undefined : howToPayOf(howToPay),
  };
}

async function requireRoundsToAddUp(tx: Transaction, { base, sale }: Step): Promise<void> {
  const [before, after] = [base, sale].map(({ auction, market: { catalogue } }) =>
    [auction.assignValues, catalogue.currency, catalogue.decimals].join(),
  );
  const where = { id: sale.auction.id, round: { gt: 1 } };
  if (before === after || (await tx.auction.count({ where })) === 0) return;
  throw new Problem('conflict', 'A later round must deal values, in the currency of the first.');
}

async function requireSegments(tx: Transaction, id: string, catalogue: Catalogue): Promise<void> {
  const segment = { notIn: catalogue.segments.map((each) => each.id) };
  const where = { auctionId: id, segment, tokenHash: { not: null } };
  const orphan = (await tx.bidder.findFirst({ where })) ?? (await tx.joinLink.findFirst({ where }));
  if (!orphan) return;
  const reason = `has no segment "${orphan.segment}"; revoke its invitations and join links first`;
  throw new InputError('market', reason);
}
