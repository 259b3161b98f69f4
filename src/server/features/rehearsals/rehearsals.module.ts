import { Module } from '@nestjs/common';
import { AnalysisModule } from '../../platform/analysis/analysis.module.js';
import { MarketsModule } from '../markets/markets.module.js';
import { SampleSetsModule } from '../samples/sample-sets.module.js';
import { RehearsalRunner } from './rehearsal-runner.js';
import { RehearsalsController } from './rehearsals.controller.js';
import { RehearsalsService } from './rehearsals.service.js';

@Module({
  imports: [AnalysisModule, MarketsModule, SampleSetsModule],
  controllers: [RehearsalsController],
  providers: [RehearsalsService, RehearsalRunner],
})
export class RehearsalsModule {}
