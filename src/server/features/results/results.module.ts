import { Module } from '@nestjs/common';
import { LiveModule } from '../../live/live.module.js';
import { AuctionsModule } from '../auctions/auctions.module.js';
import { ResultsController } from './results.controller.js';
import { ResultsService } from './results.service.js';

@Module({
  imports: [AuctionsModule, LiveModule],
  controllers: [ResultsController],
  providers: [ResultsService],
})
export class ResultsModule {}
