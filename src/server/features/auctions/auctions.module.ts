import { Module } from '@nestjs/common';
import { LiveModule } from '../../live/live.module.js';
import { PricingModule } from '../../live/pricing/pricing.module.js';
import { SampleSetsModule } from '../samples/sample-sets.module.js';
import { AuctionsController } from './auctions.controller.js';
import { AuctionsService } from './auctions.service.js';
import { DraftsService } from './drafts.service.js';
import { InvitationsController } from './invitations.controller.js';
import { InvitationsService } from './invitations.service.js';
import { JoinLinksController } from './join-links.controller.js';
import { JoinLinksService } from './join-links.service.js';
import { MarketCopies } from './market-copies.service.js';
import { ResultsController } from './results.controller.js';
import { ResultsService } from './results.service.js';

@Module({
  imports: [LiveModule, PricingModule, SampleSetsModule],
  controllers: [AuctionsController, InvitationsController, JoinLinksController, ResultsController],
  providers: [
    AuctionsService,
    DraftsService,
    InvitationsService,
    JoinLinksService,
    MarketCopies,
    ResultsService,
  ],
  exports: [AuctionsService, InvitationsService],
})
export class AuctionsModule {}
