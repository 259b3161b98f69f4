import { Module } from '@nestjs/common';
import { AuctionsModule } from '../auctions/auctions.module.js';
import { DraftingService } from './drafting.service.js';
import { MailLog } from './mail-log.service.js';
import { MailController } from './mail.controller.js';
import { Postman } from './postman.service.js';

@Module({
  imports: [AuctionsModule],
  controllers: [MailController],
  providers: [DraftingService, MailLog, Postman],
})
export class MailModule {}
