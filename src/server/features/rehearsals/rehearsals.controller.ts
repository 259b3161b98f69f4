import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Access } from '../../platform/access/access.decorator.js';
import { Id } from '../../platform/http/id.decorator.js';
import {
  CreateRehearsalDto,
  MarketQuery,
  RehearsalDto,
  RehearsalListDto,
} from './rehearsal.dto.js';
import { RehearsalsService } from './rehearsals.service.js';

@ApiTags('Rehearsals')
@Controller('api/v1/rehearsals')
export class RehearsalsController {
  constructor(private readonly rehearsals: RehearsalsService) {}

  @Get()
  @Access('viewer')
  @ApiOperation({ summary: "List a market's rehearsals" })
  @ApiOkResponse({ type: RehearsalListDto })
  async list(@Query() { marketId }: MarketQuery): Promise<RehearsalListDto> {
    return { data: await this.rehearsals.list(marketId) };
  }

  @Post()
  @Access('operator')
  @ApiOperation({ summary: 'Rehearse a saved market in the background' })
  @ApiCreatedResponse({ type: RehearsalDto })
  create(@Body() body: CreateRehearsalDto): Promise<RehearsalDto> {
    return this.rehearsals.create(body);
  }

  @Get(':id')
  @Access('viewer')
  @ApiOperation({ summary: "Read a rehearsal's progress, and its reports once it is done" })
  @ApiOkResponse({ type: RehearsalDto })
  get(@Id() id: string): Promise<RehearsalDto> {
    return this.rehearsals.get(id);
  }

  @Post(':id/cancel')
  @HttpCode(200)
  @Access('operator')
  @ApiOperation({ summary: 'Stop a rehearsal, unless it has already ended' })
  @ApiOkResponse({ type: RehearsalDto })
  cancel(@Id() id: string): Promise<RehearsalDto> {
    return this.rehearsals.cancel(id);
  }
}
