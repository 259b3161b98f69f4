import { Module } from '@nestjs/common';
import { PricingModule } from './pricing/pricing.module.js';
import { BidderGateway } from './sockets/bidder.gateway.js';
import { BiddingService } from './sockets/bidding.service.js';
import { FloorMetrics } from './running/auction-metrics.js';
import { FloorStore } from './storage/sale-store.service.js';
import { FloorsService } from './running/running-sales.service.js';
import { PulseService } from './timers/database-clock.service.js';

@Module({
  imports: [PricingModule],
  providers: [BidderGateway, BiddingService, FloorsService, FloorStore, FloorMetrics, PulseService],
  exports: [FloorsService, FloorStore],
})
export class FloorModule {}
