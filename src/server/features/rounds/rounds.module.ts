import { Module } from '@nestjs/common';
import { LiveModule } from '../../live/live.module.js';
import { AnalysisModule } from '../../platform/analysis/analysis.module.js';
import { AuctionsModule } from '../auctions/auctions.module.js';
import { PracticeModule } from '../practice/practice.module.js';
import { ClassLinkService } from './class-link.service.js';
import { ComparisonsService } from './comparisons.service.js';
import { NextRoundService } from './next-round.service.js';
import { RoundsController } from './rounds.controller.js';
import { ScoresService } from './scores.service.js';

@Module({
  imports: [AnalysisModule, AuctionsModule, LiveModule, PracticeModule],
  controllers: [RoundsController],
  providers: [ClassLinkService, ComparisonsService, NextRoundService, ScoresService],
})
export class RoundsModule {}
