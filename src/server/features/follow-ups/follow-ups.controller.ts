import { Controller, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Access, CurrentAdmin } from '../../platform/access/access.decorator.js';
import type { Admin } from '../../platform/access/admin.js';
import { Id } from '../../platform/http/id.decorator.js';
import { AuctionDto } from '../auctions/auction.dto.js';
import { FollowUpsService } from './follow-ups.service.js';

@ApiTags('Auctions')
@Controller('api/v1/auctions/:id/follow-up')
export class FollowUpsController {
  constructor(private readonly followUps: FollowUpsService) {}

  @Post()
  @Access('operator')
  @ApiOperation({
    summary: 'Make a draft that sells what a closed auction has left',
    description:
      'It has the corrected samples, and invites those who did not buy. Asking again gives the same auction.',
  })
  @ApiCreatedResponse({ type: AuctionDto })
  make(@Id() id: string, @CurrentAdmin() admin: Admin): Promise<AuctionDto> {
    return this.followUps.make(id, admin.id);
  }
}
