import { Module } from '@nestjs/common';
import { PricingModule } from '../pricing/pricing.module.js';
import { BidderGateway } from './bidder.gateway.js';
import { BiddingService } from './bidding.service.js';
import { FloorMetrics } from './floor-metrics.js';
import { FloorStore } from './floor-store.service.js';
import { FloorsService } from './floors.service.js';
import { PulseService } from './pulse.service.js';

@Module({
  imports: [PricingModule],
  providers: [BidderGateway, BiddingService, FloorsService, FloorStore, FloorMetrics, PulseService],
  exports: [FloorsService, FloorStore],
})
export class FloorModule {}
