import { Injectable } from '@nestjs/common';
import { AnalysisService } from '../../platform/analysis/analysis.service.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { SampleImportService } from './sample-import.service.js';
import type { FromAuctionDto, SampleSetSummaryDto } from './sample-set.dto.js';
import { SAMPLE_TASKS } from './sample-task-module.js';

/** Turns the values that bidders lodged for auto-buy into samples for later sales. */
@Injectable()
export class LodgedValuesService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly analysis: AnalysisService,
    private readonly imports: SampleImportService,
  ) {}

  /** A sample set for each segment in which somebody lodged values. */
  async keep({ auctionId, name }: FromAuctionDto): Promise<SampleSetSummaryDto[]> {
    const auction = await this.prisma.auction.findUnique({
      where: { id: auctionId },
      select: { name: true, status: true, keepsLodgedValues: true },
    });
    if (!auction) throw new Problem('not_found', 'There is no such auction.');
    if (!auction.keepsLodgedValues) {
      throw new Problem('conflict', 'The bidders were not told that their values would be kept.');
    }
    if (auction.status !== 'closed') {
      throw new Problem('conflict', 'Lodged values can be used once the auction has closed.');
    }
    // Sorted by content, so that a sample's place does not tell whose it is.
    const lodged = await this.prisma.$queryRaw<{ segment: string; json: string }[]>`
      SELECT segment, jsonb_agg(valuation ORDER BY valuation)::text AS json
      FROM bidders
      WHERE auction_id = ${auctionId}::uuid AND jsonb_typeof(valuation) = 'object'
      GROUP BY segment ORDER BY segment`;
    if (lodged.length === 0) throw new Problem('conflict', 'Nobody lodged values in this auction.');
    const parts = await this.analysis.run(SAMPLE_TASKS, 'prepareLodged', lodged);
    return this.imports.createParts(name, `Lodged in ${auction.name}`, parts);
  }
}
