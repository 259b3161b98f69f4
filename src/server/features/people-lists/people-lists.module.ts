import { Module } from '@nestjs/common';
import { AnalysisModule } from '../../platform/analysis/analysis.module.js';
import { PeopleListsController } from './people-lists.controller.js';

@Module({ imports: [AnalysisModule], controllers: [PeopleListsController] })
export class PeopleListsModule {}
