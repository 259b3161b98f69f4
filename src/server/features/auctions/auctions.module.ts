import { Module } from '@nestjs/common';
import { LiveModule } from '../../live/live.module.js';
import { PricingModule } from '../../live/pricing/pricing.module.js';
import { SampleSetsModule } from '../samples/sample-sets.module.js';
import { StorefrontModule } from '../storefront/storefront.module.js';
import { AuctionsController } from './auctions.controller.js';
import { AuctionsService } from './auctions.service.js';
import { DraftsService } from './drafts.service.js';
import { MarketCopies } from './market-copies.service.js';

@Module({
  imports: [LiveModule, PricingModule, SampleSetsModule, StorefrontModule],
  controllers: [AuctionsController],
  providers: [AuctionsService, DraftsService, MarketCopies],
  exports: [AuctionsService, DraftsService, MarketCopies],
})
export class AuctionsModule {}
