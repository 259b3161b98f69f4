import { Module } from '@nestjs/common';
import { LiveModule } from '../../live/live.module.js';
import { AuctionsModule } from '../auctions/auctions.module.js';
import { OrdersController } from './orders.controller.js';
import { OrdersService } from './orders.service.js';

@Module({
  imports: [AuctionsModule, LiveModule],
  controllers: [OrdersController],
  providers: [OrdersService],
})
export class OrdersModule {}
