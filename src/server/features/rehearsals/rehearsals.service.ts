import { Injectable } from '@nestjs/common';
import { expandGraph } from '../../../engine/market/graph.js';
import type { MarketSpec } from '../../../engine/market/spec.js';
import { findPolicy } from '../../../engine/versions/policy-table.js';
import type { SaleFormat } from '../../../protocol/bidder.js';
import { formatSettingsOf } from '../../../rehearsal/format-settings.js';
import { loadPolicyModules } from '../../../workers/policy-modules.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { MarketsService } from '../markets/markets.service.js';
import { SampleSetsService } from '../samples/sample-sets.service.js';
import { Settings } from '../../platform/settings/settings.js';
import { RehearsalRunner, UNFINISHED } from './rehearsal-runner.js';
import {
  type CreateRehearsalDto,
  DEFAULT_RUNS,
  type RehearsalDto,
  type RehearsalSummaryDto,
} from './rehearsal.dto.js';

const LISTED = 100;

@Injectable()
export class RehearsalsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly markets: MarketsService,
    private readonly sets: SampleSetsService,
    private readonly runner: RehearsalRunner,
    private readonly settings: Settings,
  ) {}

  async list(marketId: string): Promise<RehearsalSummaryDto[]> {
    const rows = await this.prisma.rehearsal.findMany({
      where: { marketId },
      omit: { spec: true, reports: true },
      orderBy: { createdAt: 'desc' },
      take: LISTED,
    });
    return rows.map((row) => ({
      ...row,
      format: row.format as SaleFormat | null,
      policies: JSON.parse(row.policies),
    }));
  }

  async get(id: string): Promise<RehearsalDto> {
    const found = await this.prisma.rehearsal.findUnique({ where: { id } });
    if (!found) throw new Problem('not_found', 'There is no such rehearsal.');
    const { spec, policies, reports, ...row } = found;
    const now = await this.pinnedMarket(row.marketId);
    return {
      ...row,
      format: row.format as SaleFormat | null,
      policies: JSON.parse(policies),
      reports: reports && JSON.parse(reports),
      outdated: fingerprint(now) !== fingerprint(JSON.parse(spec)),
    };
  }

  async create(request: CreateRehearsalDto): Promise<RehearsalDto> {
    const { marketId, runs, holdout, whatIf } = request;
    const spec = await this.pinnedMarket(marketId);
    const policies = request.policies ?? [spec.policy ?? { kind: 'auto' }];
    const custom = await loadPolicyModules(this.settings.policyModules);
    for (const policy of policies) findPolicy(policy, custom);
    const formats = formatSettingsOf(request, expandGraph(spec).order !== undefined);
    const id = await this.prisma.$transaction(async (tx) => {
      const { id } = await tx.rehearsal.create({
        data: {
          marketId,
          spec: JSON.stringify(spec),
          policies: JSON.stringify(policies),
          runs: runs ?? DEFAULT_RUNS,
          holdout,
          whatIf: whatIf ?? false,
          ...formats,
        },
      });
      await this.runner.enqueue(tx, id);
      return id;
    });
    return this.get(id);
  }

  /** Whichever server runs the rehearsal finds this when it next reports progress. */
  async cancel(id: string): Promise<RehearsalDto> {
    await this.prisma.rehearsal.updateMany({
      where: { id, status: UNFINISHED },
      data: { status: 'cancelled' },
    });
    return this.get(id);
  }

  private async pinnedMarket(id: string): Promise<MarketSpec> {
    return this.sets.pin((await this.markets.get(id)).spec);
  }
}

/** A rehearsal has its own policies, so it still holds when the market takes up one of them. */
const fingerprint = ({ name, policy, ...market }: MarketSpec): string => JSON.stringify(market);
