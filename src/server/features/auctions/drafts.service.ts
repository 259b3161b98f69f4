import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { InputError } from '../../../engine/errors.js';
import type { Catalogue } from '../../../engine/market/catalogue.js';
import { parseMarketSpec } from '../../../engine/market/schema.js';
import type { MarketSpec } from '../../../engine/market/spec.js';
import { fullStock } from '../../../engine/market/stock.js';
import type { QueueOrder } from '../../../protocol/bidder.js';
import { newToken } from '../../platform/access/secret-token.js';
import { EMPTY_CHAIN, sealEntry } from '../../../sale/record/chain.js';
import { Prisma } from '../../platform/database/generated/client.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { FloorsService } from '../../live/running/running-sales.service.js';
import { hasEnded } from '../../floor/life-cycle.js';
import type { MarketRecord } from '../../floor/records.js';
import type { Step } from '../../floor/step.js';
import { emptyTally } from '../../floor/tally.js';
import { dequeue } from '../../floor/turns.js';
import { JobsService } from '../../platform/jobs/jobs.service.js';
import { PricingService } from '../../live/pricing/pricing.service.js';
import { SampleSetsService } from '../samples/sample-sets.service.js';
import type { CreateAuctionDto, EditAuctionDto } from './auction.dto.js';
import { readSchedule, UNSCHEDULED, type ScheduledTimes } from './schedule.js';

const TURN_SECONDS = 60;
const SCHEDULE_JOB = 'keep-schedule';

type NewMarket = MarketRecord & { text: string };

/** Makes and edits auctions. A draft copies its samples, so later edits to them do not reach it. */
@Injectable()
export class DraftsService implements OnModuleInit {
  constructor(
    private readonly prisma: PrismaService,
    private readonly floors: FloorsService,
    private readonly pricing: PricingService,
    private readonly sampleSets: SampleSetsService,
    private readonly jobs: JobsService,
  ) {}

  /** Every step does what the schedule says is due, so the job has only to cause a step. */
  onModuleInit(): void {
    this.jobs.register(SCHEDULE_JOB, async ({ id }: { id: string }) => {
      if (await this.prisma.auction.count({ where: { id } })) {
        await this.floors.of(id).submit({ act: () => undefined });
      }
    });
  }

  async create(request: CreateAuctionDto, by: string): Promise<string> {
    const [{ now }] = await this.prisma.$queryRaw<{ now: Date }[]>`SELECT now()`;
    const times = readSchedule(request.schedule, UNSCHEDULED, now.getTime());
    const market = await this.readMarket(request.market);
    const { catalogue } = market;
    const id = randomUUID();
    const entry = sealEntry(EMPTY_CHAIN, now.getTime(), { type: 'created', by, auctionId: id });
    const data = {
      id,
      name: catalogue.name,
      marketId: market.id,
      seq: entry.seq,
      lastHash: entry.hash,
      turnSeconds: request.turnSeconds ?? TURN_SECONDS,
      queueOrder: orderFor(catalogue, request.order),
      practice: request.practice ?? false,
      keepsLodgedValues: request.keepsLodgedValues ?? false,
      schedule: asJson(request.schedule),
      opensAt: times.opensAt === null ? null : new Date(times.opensAt),
      closesAt: times.closesAt === null ? null : new Date(times.closesAt),
      remaining: fullStock(catalogue),
      tally: asJson(emptyTally(catalogue, market.needsHistory)) as Prisma.InputJsonObject,
      entries: { create: entry },
    };
    await this.prisma.$transaction(async (tx) => {
      await storeMarket(tx, market);
      await tx.auction.create({ data });
      await this.queueJobs(tx, id, times);
    });
    return id;
  }

  async edit(id: string, request: EditAuctionDto, by: string): Promise<void> {
    const market = request.market && (await this.readMarket(request.market));
    const { market: _, schedule, ...settings } = request;
    const replacedId = await this.floors.of(id).submit({
      transact: async (step, tx) => {
        const { auction } = step;
        const marketId = auction.marketId;
        const isNewMarket = market && market.hash !== step.market.hash;
        if (hasEnded(auction)) throw new Problem('conflict', 'This auction has ended.');
        if (isNewMarket) await storeMarket(tx, market);
        if (isNewMarket) await requireSegments(tx, id, market.catalogue);
        applySettings(step, settings, isNewMarket ? market : step.market);
        if (schedule !== undefined) {
          const times = readSchedule(schedule, auction, step.now);
          Object.assign(auction, times);
          await tx.auction.update({ where: { id }, data: { schedule: asJson(schedule) } });
          await this.queueJobs(tx, id, times);
        }
        const changes = { ...settings, schedule, market: isNewMarket ? 'replaced' : undefined };
        step.log({ type: 'edited', by, changes });
        step.giveNotice();
        return isNewMarket && marketId;
      },
    });
    if (replacedId) await this.prisma.auctionMarket.deleteMany({ where: { id: replacedId } });
  }

  private async readMarket(input: object): Promise<NewMarket> {
    parseMarketSpec(withoutSamples(input));
    const text = await this.sampleSets.inlineJson(input as MarketSpec);
    const id = randomUUID();
    const inspection = await this.pricing.inspect({ id, text, seed: newToken() });
    return { id, text, salt: newToken(), ...inspection };
  }

  /** A job whose time has since been changed finds nothing due, and does no harm. */
  private async queueJobs(tx: Transaction, id: string, times: ScheduledTimes): Promise<void> {
    for (const [name, time] of Object.entries(times)) {
      if (time === null) continue;
      const options = { tx, runAt: new Date(time), key: `${name}:${id}` };
      await this.jobs.enqueue(SCHEDULE_JOB, { id }, options);
    }
  }
}

/** Inline samples may be a million, so they are checked in a thread and the rest is checked here. */
function withoutSamples(market: { segments?: unknown }): object {
  if (!Array.isArray(market.segments)) return market;
  const segments = market.segments.map((segment: { values?: unknown } | null) =>
    Array.isArray(segment?.values) ? { ...segment, values: [] } : segment,
  );
  return { ...market, segments };
}

function orderFor(catalogue: Catalogue, asked?: QueueOrder): QueueOrder {
  if (catalogue.order && asked && asked !== 'fixed') {
    throw new InputError('order', 'the market has an order of its own, so this must be "fixed"');
  }
  if (!catalogue.order && asked === 'fixed') {
    throw new InputError('order', '"fixed" needs a market that has an order');
  }
  return asked ?? (catalogue.order ? 'fixed' : 'first-come');
}

function applySettings(step: Step, settings: EditAuctionDto, market: MarketRecord): void {
  const { auction } = step;
  const { catalogue } = market;
  const { turnSeconds = auction.turnSeconds, practice = auction.practice } = settings;
  const { keepsLodgedValues = auction.keepsLodgedValues } = settings;
  const keptOrder =
    auction.queueOrder === 'fixed' || catalogue.order ? undefined : auction.queueOrder;
  const queueOrder = orderFor(catalogue, settings.order ?? keptOrder);
  const changesTerms =
    market !== step.market ||
    queueOrder !== auction.queueOrder ||
    practice !== auction.practice ||
    keepsLodgedValues !== auction.keepsLodgedValues;
  if (auction.status !== 'draft' && (changesTerms || turnSeconds !== auction.turnSeconds)) {
    throw new Problem('conflict', 'Once an auction has opened, only its schedule can change.');
  }
  if (practice !== auction.practice && step.tally.invitations > 0) {
    throw new Problem('conflict', 'An auction with invitations cannot change to or from practice.');
  }
  // Those who are waiting joined, and lodged their values, on the old terms.
  if (changesTerms) for (const bidder of step.queue.all()) dequeue(step, bidder);
  Object.assign(auction, { turnSeconds, practice, keepsLodgedValues, queueOrder });
  if (market === step.market) return;

  const { invitations, joins, seats } = step.tally;
  const seatsOf = new Map(step.catalogue.segments.map(({ id }, at) => [id, seats[at]]));
  const tally = { ...emptyTally(catalogue, market.needsHistory), invitations, joins };
  tally.seats = catalogue.segments.map(({ id }) => seatsOf.get(id) ?? 0);
  const remaining = fullStock(catalogue);
  Object.assign(auction, { name: catalogue.name, marketId: market.id, remaining, tally });
  const { text, ...record } = market as NewMarket;
  step.market = record;
}

async function requireSegments(tx: Transaction, id: string, catalogue: Catalogue): Promise<void> {
  const segment = { notIn: catalogue.segments.map((each) => each.id) };
  const where = { auctionId: id, segment, tokenHash: { not: null } };
  const orphan = (await tx.bidder.findFirst({ where })) ?? (await tx.joinLink.findFirst({ where }));
  if (!orphan) return;
  const reason = `has no segment "${orphan.segment}"; revoke its invitations and join links first`;
  throw new InputError('market', reason);
}

/** Unlike `create`, this does not read the samples back. */
async function storeMarket(tx: Transaction, market: NewMarket): Promise<void> {
  const catalogue = asJson(market.catalogue) as Prisma.InputJsonObject;
  await tx.auctionMarket.createMany({ data: { ...market, catalogue } });
}

function asJson(value: object | null | undefined): Prisma.InputJsonObject | typeof Prisma.DbNull {
  return value ? JSON.parse(JSON.stringify(value)) : Prisma.DbNull;
}
