import { Module } from '@nestjs/common';
import { AnalysisModule } from '../../platform/analysis/analysis.module.js';
import { AuctionsModule } from '../auctions/auctions.module.js';
import { InvitationsModule } from '../invitations/invitations.module.js';
import { StorefrontModule } from '../storefront/storefront.module.js';
import { DemoService } from './demo.service.js';
import { PracticeController } from './practice.controller.js';
import { SimulatedBiddersService } from './simulated-bidders.service.js';

@Module({
  imports: [AuctionsModule, AnalysisModule, InvitationsModule, StorefrontModule],
  controllers: [PracticeController],
  providers: [SimulatedBiddersService, DemoService],
  exports: [SimulatedBiddersService],
})
export class PracticeModule {}
