import { Module } from '@nestjs/common';
import { LiveModule } from '../../live/live.module.js';
import { AnalysisModule } from '../../platform/analysis/analysis.module.js';
import { AuctionsModule } from '../auctions/auctions.module.js';
import { ComparisonsService } from './comparisons.service.js';
import { RoundsController } from './rounds.controller.js';
import { ScoresService } from './scores.service.js';

@Module({
  imports: [AnalysisModule, AuctionsModule, LiveModule],
  controllers: [RoundsController],
  providers: [ComparisonsService, ScoresService],
})
export class RoundsModule {}
