import { Module } from '@nestjs/common';
import { AnalysisModule } from '../../platform/analysis/analysis.module.js';
import { CorrectedSamplesService } from './corrected-samples.service.js';
import { LodgedValuesService } from './lodged-values.service.js';
import { SampleImportService } from './sample-import.service.js';
import { SampleSetsController } from './sample-sets.controller.js';
import { SampleSetsService } from './sample-sets.service.js';

@Module({
  imports: [AnalysisModule],
  controllers: [SampleSetsController],
  providers: [CorrectedSamplesService, LodgedValuesService, SampleSetsService, SampleImportService],
  exports: [SampleSetsService],
})
export class SampleSetsModule {}
