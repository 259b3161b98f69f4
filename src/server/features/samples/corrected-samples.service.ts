import { Injectable } from '@nestjs/common';
import { correctionOf } from '../../../engine/learning/levels.js';
import type { Catalogue } from '../../../engine/market/catalogue.js';
import type { Tally } from '../../../sale/state/tally.js';
import { AnalysisService } from '../../platform/analysis/analysis.service.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { SampleImportService } from './sample-import.service.js';
import type { FromAuctionDto, SampleSetSummaryDto } from './sample-set.dto.js';
import { SAMPLE_TASKS } from './sample-task-module.js';

/** Keeps what an auction has learnt, as samples for the next. */
@Injectable()
export class CorrectedSamplesService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly analysis: AnalysisService,
    private readonly imports: SampleImportService,
  ) {}

  /** A sample set for each segment: the auction's own samples, as its next menu would have had them. */
  async keep({ auctionId, name }: FromAuctionDto): Promise<SampleSetSummaryDto[]> {
    const auction = await this.prisma.auction.findUnique({
      where: { id: auctionId },
      select: {
        name: true,
        status: true,
        tally: true,
        market: { select: { catalogue: true, text: true } },
      },
    });
    if (!auction) throw new Problem('not_found', 'There is no such auction.');
    const { belief } = auction.tally as unknown as Tally;
    const { learning } = auction.market.catalogue as unknown as Catalogue;
    if (!belief || !learning)
      throw new Problem('conflict', "This auction's market does not learn.");
    if (auction.status !== 'closed') {
      throw new Problem('conflict', 'Corrected samples can be saved once the auction has closed.');
    }
    const learnt = {
      marketText: auction.market.text,
      correction: correctionOf(belief.levels, learning),
    };
    const parts = await this.analysis.run(SAMPLE_TASKS, 'prepareCorrected', learnt);
    return this.imports.createParts(name, `Corrected by ${auction.name}`, parts);
  }
}
