import { Module } from '@nestjs/common';
import { Dealer } from './dealing/dealer.service.js';
import { PresenceService } from './presence/presence.service.js';
import { PricingModule } from './pricing/pricing.module.js';
import { AuctionMetrics } from './running/auction-metrics.js';
import { RunningSales } from './running/running-sales.service.js';
import { BidderGateway } from './sockets/bidder.gateway.js';
import { BiddingService } from './sockets/bidding.service.js';
import { DatabaseClock } from './storage/database-clock.service.js';
import { SaleStore } from './storage/sale-store.service.js';

/** Runs sales by the rules in `src/sale`, and gives them storage, a clock, prices and sockets. */
@Module({
  imports: [PricingModule],
  providers: [
    AuctionMetrics,
    BidderGateway,
    BiddingService,
    DatabaseClock,
    Dealer,
    PresenceService,
    RunningSales,
    SaleStore,
  ],
  exports: [BiddingService, Dealer, PresenceService, RunningSales, SaleStore],
})
export class LiveModule {}
