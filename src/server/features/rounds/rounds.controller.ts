import { Body, Controller, Get, HttpCode, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Access, CurrentAdmin, OpenToGuests } from '../../platform/access/access.decorator.js';
import type { Admin } from '../../platform/access/admin.js';
import { BaseUrl } from '../../platform/http/base-url.decorator.js';
import { Id } from '../../platform/http/id.decorator.js';
import { AuctionDto } from '../auctions/auction.dto.js';
import { JoinTokenDto } from '../invitations/join-link.dto.js';
import { ClassLinkService } from './class-link.service.js';
import { ClassLinkDto, ComparisonDto, DebriefDto, RoundsDto } from './comparison.dto.js';
import { NextRoundService } from './next-round.service.js';
import { ScoresService } from './scores.service.js';

@ApiTags('Assigned values')
@Controller('api/v1')
export class RoundsController {
  constructor(
    private readonly scores: ScoresService,
    private readonly nextRound: NextRoundService,
    private readonly classLink: ClassLinkService,
  ) {}

  @Post('auctions/:id/class-link')
  @Access('operator')
  @ApiOperation({ summary: 'Make one join link that deals people to all the segments' })
  @ApiCreatedResponse({ type: ClassLinkDto })
  async createClassLink(
    @Id() id: string,
    @CurrentAdmin() admin: Admin,
    @BaseUrl() baseUrl: string,
  ): Promise<ClassLinkDto> {
    const token = await this.classLink.create(id, admin.id);
    return { token, url: `${baseUrl}/join#${token}` };
  }

  @Post('auctions/:id/next-round')
  @Access('operator')
  @ApiOperation({
    summary: 'Run a round again, with the same people and links, and new values',
    description: 'It gives the next round as a draft. Asking twice gives the same one.',
  })
  @ApiCreatedResponse({ type: AuctionDto })
  runAgain(@Id() id: string, @CurrentAdmin() admin: Admin): Promise<AuctionDto> {
    return this.nextRound.make(id, admin.id);
  }

  @Get('auctions/:id/comparison')
  @Access('viewer')
  @OpenToGuests()
  @ApiOperation({ summary: 'Set a closed round beside other ways to sell to the same bidders' })
  @ApiOkResponse({ type: ComparisonDto })
  comparison(@Id() id: string): Promise<ComparisonDto> {
    return this.scores.comparison(id);
  }

  @Get('auctions/:id/rounds')
  @Access('viewer')
  @ApiOperation({ summary: 'List the rounds that an auction is one of, and add them up' })
  @ApiOkResponse({ type: RoundsDto })
  rounds(@Id() id: string): Promise<RoundsDto> {
    return this.scores.rounds(id);
  }

  @Post('debrief')
  @Access('public')
  @HttpCode(200)
  @ApiOperation({ summary: 'Tell the holder of an invitation how their closed round went' })
  @ApiOkResponse({ type: DebriefDto })
  debrief(@Body() { token }: JoinTokenDto): Promise<DebriefDto> {
    return this.scores.debrief(token);
  }
}
