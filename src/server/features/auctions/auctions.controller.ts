import {
  applyDecorators,
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  Patch,
  Post,
  Query,
} from '@nestjs/common';
import {
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import { Access, CurrentAdmin } from '../../platform/access/access.decorator.js';
import type { Admin } from '../../platform/access/admin.js';
import {
  AuctionDto,
  AuctionPageDto,
  AuctionsQuery,
  CreateAuctionDto,
  EditAuctionDto,
  SkipDto,
  StockChangeDto,
} from './auction.dto.js';
import { AuctionsService } from './auctions.service.js';
import { Id } from '../../platform/http/id.decorator.js';
import { HoldsSamples } from '../../platform/request-body/body.interceptor.js';

const CommandRoute = (name: string, summary: string): MethodDecorator =>
  applyDecorators(
    Post(`:id/${name}`),
    HttpCode(200),
    Access('operator'),
    ApiOperation({ summary }),
    ApiOkResponse({ type: AuctionDto }),
  );

@ApiTags('Auctions')
@Controller('api/v1/auctions')
export class AuctionsController {
  constructor(private readonly auctions: AuctionsService) {}

  @Get()
  @Access('viewer')
  @ApiOperation({ summary: 'List the auctions, newest first' })
  @ApiOkResponse({ type: AuctionPageDto })
  list(@Query() query: AuctionsQuery): Promise<AuctionPageDto> {
    return this.auctions.list(query);
  }

  @Post()
  @HoldsSamples()
  @Access('operator')
  @ApiOperation({ summary: 'Make a draft auction' })
  @ApiCreatedResponse({ type: AuctionDto })
  create(@Body() body: CreateAuctionDto, @CurrentAdmin() admin: Admin): Promise<AuctionDto> {
    return this.auctions.create(body, admin.id);
  }

  @Get(':id')
  @Access('viewer')
  @ApiOperation({ summary: 'Read an auction, with its stock' })
  @ApiOkResponse({ type: AuctionDto })
  get(@Id() id: string): Promise<AuctionDto> {
    return this.auctions.get(id);
  }

  @Patch(':id')
  @HoldsSamples()
  @Access('operator')
  @ApiOperation({
    summary: 'Edit an auction',
    description:
      'A change to the market or the terms of a draft empties its queue. After the opening only `schedule`, `staysOpen`, `offlineGraceSeconds` and `howToPay` can change, and after the end only `howToPay`.',
  })
  @ApiOkResponse({ type: AuctionDto })
  edit(
    @Id() id: string,
    @Body() body: EditAuctionDto,
    @CurrentAdmin() admin: Admin,
  ): Promise<AuctionDto> {
    return this.auctions.edit(id, body, admin.id);
  }

  @Delete(':id')
  @HttpCode(204)
  @Access('operator')
  @ApiOperation({ summary: 'Delete a practice auction' })
  @ApiNoContentResponse()
  delete(@Id() id: string): Promise<void> {
    return this.auctions.deletePractice(id);
  }

  @CommandRoute('open', 'Open a draft, committing to its market, samples and seed')
  open(@Id() id: string, @CurrentAdmin() admin: Admin): Promise<AuctionDto> {
    return this.auctions.command(id, 'open', admin.id);
  }

  @CommandRoute('pause', 'Stop the queue and the clocks of open offers')
  pause(@Id() id: string, @CurrentAdmin() admin: Admin): Promise<AuctionDto> {
    return this.auctions.command(id, 'pause', admin.id);
  }

  @CommandRoute('resume', 'Carry on after a pause')
  resume(@Id() id: string, @CurrentAdmin() admin: Admin): Promise<AuctionDto> {
    return this.auctions.command(id, 'resume', admin.id);
  }

  @CommandRoute('close', 'End the auction, withdrawing open offers')
  close(@Id() id: string, @CurrentAdmin() admin: Admin): Promise<AuctionDto> {
    return this.auctions.command(id, 'close', admin.id);
  }

  @CommandRoute('cancel', 'Call off an auction in which nothing has been sold')
  cancel(@Id() id: string, @CurrentAdmin() admin: Admin): Promise<AuctionDto> {
    return this.auctions.command(id, 'cancel', admin.id);
  }

  @CommandRoute('skip', 'End a turn with nothing bought')
  skip(@Id() id: string, @Body() body: SkipDto, @CurrentAdmin() admin: Admin): Promise<AuctionDto> {
    return this.auctions.skip(id, body.offerId?.toLowerCase(), admin.id);
  }

  @CommandRoute('stock', 'Add units of an item, or withdraw some that are neither sold nor held')
  adjustStock(
    @Id() id: string,
    @Body() body: StockChangeDto,
    @CurrentAdmin() admin: Admin,
  ): Promise<AuctionDto> {
    return this.auctions.adjustStock(id, body, admin.id);
  }
}
