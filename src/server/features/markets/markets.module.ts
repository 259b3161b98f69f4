import { Module } from '@nestjs/common';
import { AnalysisModule } from '../../platform/analysis/analysis.module.js';
import { SampleSetsModule } from '../samples/sample-sets.module.js';
import { MarketOptionsController } from './market-options.controller.js';
import { MarketsController } from './markets.controller.js';
import { MarketsService } from './markets.service.js';

@Module({
  imports: [AnalysisModule, SampleSetsModule],
  controllers: [MarketsController, MarketOptionsController],
  providers: [MarketsService],
  exports: [MarketsService],
})
export class MarketsModule {}
