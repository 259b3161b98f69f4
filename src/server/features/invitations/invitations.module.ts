import { Module } from '@nestjs/common';
import { LiveModule } from '../../live/live.module.js';
import { AuctionsModule } from '../auctions/auctions.module.js';
import { InvitationsController } from './invitations.controller.js';
import { InvitationsService } from './invitations.service.js';
import { JoinLinksController } from './join-links.controller.js';
import { JoinLinksService } from './join-links.service.js';

@Module({
  imports: [AuctionsModule, LiveModule],
  controllers: [InvitationsController, JoinLinksController],
  providers: [InvitationsService, JoinLinksService],
  exports: [InvitationsService],
})
export class InvitationsModule {}
