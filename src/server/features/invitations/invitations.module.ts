import { Module } from '@nestjs/common';
import { LiveModule } from '../../live/live.module.js';
import { AuctionsModule } from '../auctions/auctions.module.js';
import { InvitationList } from './invitation-list.service.js';
import { InvitationsController } from './invitations.controller.js';
import { InvitationsService } from './invitations.service.js';
import { JoinLinksController } from './join-links.controller.js';
import { JoinLinksService } from './join-links.service.js';
import { PeopleService } from './people.service.js';
import { SignUpsController } from './sign-ups.controller.js';
import { SignUpsService } from './sign-ups.service.js';

@Module({
  imports: [AuctionsModule, LiveModule],
  controllers: [InvitationsController, JoinLinksController, SignUpsController],
  providers: [InvitationList, InvitationsService, JoinLinksService, PeopleService, SignUpsService],
  exports: [InvitationsService],
})
export class InvitationsModule {}
