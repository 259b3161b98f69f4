import { Body, Controller, Get, HttpCode, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Access } from '../../platform/access/access.decorator.js';
import { Id } from '../../platform/http/id.decorator.js';
import { JoinTokenDto } from '../invitations/join-link.dto.js';
import { ComparisonDto, DebriefDto, RoundsDto } from './comparison.dto.js';
import { ScoresService } from './scores.service.js';

@ApiTags('Assigned values')
@Controller('api/v1')
export class RoundsController {
  constructor(private readonly scores: ScoresService) {}

  @Get('auctions/:id/comparison')
  @Access('viewer')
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
