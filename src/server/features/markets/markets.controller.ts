import { Body, Controller, Delete, Get, HttpCode, Post, Put, Query, Res } from '@nestjs/common';
import {
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiProduces,
  ApiTags,
} from '@nestjs/swagger';
import type { Response } from 'express';
import { InputError } from '../../../engine/errors.js';
import { Access } from '../../platform/access/access.decorator.js';
import { Abandoned } from '../../platform/analysis/abandoned.decorator.js';
import { Id } from '../../platform/http/id.decorator.js';
import { HoldsSamples } from '../../platform/request-body/body.interceptor.js';
import { ApiFileBody } from '../samples/file-body.decorator.js';
import { FileQuery } from '../samples/upload-query.dto.js';
import {
  CreateMarketDto,
  MarketDto,
  MarketListDto,
  MarketWarningsDto,
  MenuQuery,
  OpeningMenuDto,
  SaveMarketDto,
  SuggestionsDto,
} from './market.dto.js';
import { MarketsService } from './markets.service.js';

@ApiTags('Markets')
@Controller('api/v1/markets')
export class MarketsController {
  constructor(private readonly markets: MarketsService) {}

  @Get()
  @Access('viewer')
  @ApiOperation({ summary: 'List the saved markets' })
  @ApiOkResponse({ type: MarketListDto })
  async list(): Promise<MarketListDto> {
    return { data: await this.markets.list() };
  }

  @Post()
  @HoldsSamples()
  @Access('operator')
  @ApiOperation({ summary: 'Save a market, or start one from an example' })
  @ApiCreatedResponse({ type: MarketDto })
  create(@Body() { spec, example }: CreateMarketDto): Promise<MarketDto> {
    if (!spec === !example) throw new InputError('', 'Give either "spec" or "example".');
    return this.markets.save(example ? { example } : { spec });
  }

  @Post('import')
  @Access('operator')
  @ApiOperation({ summary: 'Save a market from a YAML or JSON file' })
  @ApiFileBody()
  @ApiCreatedResponse({ type: MarketDto })
  import(@Body() bytes: Buffer, @Query() { fileName }: FileQuery): Promise<MarketDto> {
    return this.markets.import({ bytes, fileName });
  }

  @Post('suggestions')
  @HoldsSamples()
  @HttpCode(200)
  @Access('operator')
  @ApiOperation({
    summary: "Suggest reserves and a step from a market's samples, and store nothing",
  })
  @ApiOkResponse({ type: SuggestionsDto })
  suggestions(
    @Body() body: SaveMarketDto,
    @Abandoned() signal: AbortSignal,
  ): Promise<SuggestionsDto> {
    return this.markets.suggestions(body.spec, signal);
  }

  @Get(':id')
  @Access('viewer')
  @ApiOperation({ summary: 'Read a saved market' })
  @ApiOkResponse({ type: MarketDto })
  get(@Id() id: string): Promise<MarketDto> {
    return this.markets.get(id);
  }

  @Put(':id')
  @HoldsSamples()
  @Access('operator')
  @ApiOperation({ summary: 'Replace a saved market' })
  @ApiOkResponse({ type: MarketDto })
  replace(@Id() id: string, @Body() body: SaveMarketDto): Promise<MarketDto> {
    return this.markets.save({ spec: body.spec }, id);
  }

  @Delete(':id')
  @HttpCode(204)
  @Access('operator')
  @ApiOperation({ summary: 'Delete a saved market and its rehearsals' })
  @ApiNoContentResponse()
  delete(@Id() id: string): Promise<void> {
    return this.markets.delete(id);
  }

  @Get(':id/warnings')
  @Access('viewer')
  @ApiOperation({ summary: 'What to know before opening a market' })
  @ApiOkResponse({ type: MarketWarningsDto })
  async warnings(@Id() id: string): Promise<MarketWarningsDto> {
    return { warnings: await this.markets.warnings(id) };
  }

  @Get(':id/menu')
  @Access('viewer')
  @ApiOperation({ summary: "The menu that a segment's bidder would see if they came first" })
  @ApiOkResponse({ type: OpeningMenuDto })
  menu(
    @Id() id: string,
    @Query() { segment }: MenuQuery,
    @Abandoned() signal: AbortSignal,
  ): Promise<OpeningMenuDto> {
    return this.markets.openingMenu(id, segment, signal);
  }

  @Get(':id/file')
  @Access('viewer')
  @ApiOperation({ summary: 'Download a market file, with its samples inline' })
  @ApiProduces('application/yaml')
  @ApiOkResponse({ type: String })
  async file(@Id() id: string, @Res({ passthrough: true }) response: Response): Promise<string> {
    const { name, text } = await this.markets.file(id);
    response.attachment(`${name}.yaml`).type('application/yaml');
    return text;
  }
}
