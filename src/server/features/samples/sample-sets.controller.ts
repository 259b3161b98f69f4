import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query, Res } from '@nestjs/common';
import {
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import type { Response } from 'express';
import { Access } from '../../platform/access/access.decorator.js';
import { Abandoned } from '../../platform/analysis/abandoned.decorator.js';
import { Id } from '../../platform/http/id.decorator.js';
import { ANY_OBJECTS } from '../../platform/openapi/any-object.js';
import { HoldsSamples } from '../../platform/request-body/body.interceptor.js';
import { CorrectedSamplesService } from './corrected-samples.service.js';
import { ApiFileBody } from './file-body.decorator.js';
import { LodgedValuesService } from './lodged-values.service.js';
import { SampleImportService } from './sample-import.service.js';
import {
  CreateSampleSetDto,
  EditSampleSetDto,
  FromAuctionDto,
  SampleSetDto,
  SampleSetListDto,
  VersionQuery,
} from './sample-set.dto.js';
import { SampleSetsService } from './sample-sets.service.js';
import { ReadQuery, UploadQuery } from './upload-query.dto.js';
import { UploadedDto, UploadPreviewDto } from './upload.dto.js';

@ApiTags('Sample sets')
@Controller('api/v1/sample-sets')
export class SampleSetsController {
  constructor(
    private readonly sets: SampleSetsService,
    private readonly imports: SampleImportService,
    private readonly lodged: LodgedValuesService,
    private readonly corrected: CorrectedSamplesService,
  ) {}

  @Get()
  @Access('viewer')
  @ApiOperation({ summary: 'List the sample sets' })
  @ApiOkResponse({ type: SampleSetListDto })
  async list(): Promise<SampleSetListDto> {
    return { data: await this.sets.list() };
  }

  @Post()
  @HoldsSamples()
  @Access('operator')
  @ApiOperation({ summary: 'Make a sample set from valuations' })
  @ApiCreatedResponse({ type: SampleSetDto })
  create(@Body() body: CreateSampleSetDto): Promise<SampleSetDto> {
    return this.imports.create(body);
  }

  @Post('preview')
  @HttpCode(200)
  @Access('operator')
  @ApiOperation({ summary: 'See how a file would be read, and store nothing' })
  @ApiFileBody()
  @ApiOkResponse({ type: UploadPreviewDto })
  preview(
    @Body() bytes: Buffer,
    @Query() query: ReadQuery,
    @Abandoned() signal: AbortSignal,
  ): Promise<UploadPreviewDto> {
    return this.imports.preview(bytes, query, signal);
  }

  @Post('upload')
  @Access('operator')
  @ApiOperation({ summary: 'Make sample sets, or a new version of one, from a file' })
  @ApiFileBody()
  @ApiCreatedResponse({ type: UploadedDto })
  upload(@Body() bytes: Buffer, @Query() query: UploadQuery): Promise<UploadedDto> {
    return this.imports.upload(bytes, query);
  }

  @Post('from-auction')
  @Access('operator')
  @ApiOperation({ summary: 'Make sample sets from the values lodged in a closed auction' })
  @ApiCreatedResponse({ type: SampleSetListDto })
  async fromAuction(@Body() body: FromAuctionDto): Promise<SampleSetListDto> {
    return { data: await this.lodged.keep(body) };
  }

  @Post('corrected')
  @Access('operator')
  @ApiOperation({ summary: "Make sample sets from a closed auction's samples and what it learnt" })
  @ApiCreatedResponse({ type: SampleSetListDto })
  async fromLearning(@Body() body: FromAuctionDto): Promise<SampleSetListDto> {
    return { data: await this.corrected.keep(body) };
  }

  @Get(':id')
  @Access('viewer')
  @ApiOperation({ summary: 'Read a sample set, with its histograms and versions' })
  @ApiOkResponse({ type: SampleSetDto })
  get(@Id() id: string, @Query() query: VersionQuery): Promise<SampleSetDto> {
    return this.sets.get(id, query.version);
  }

  @Get(':id/samples')
  @Access('viewer')
  @ApiOperation({ summary: 'Download the valuations of a sample set' })
  @ApiOkResponse({ schema: ANY_OBJECTS })
  async samples(
    @Id() id: string,
    @Query() query: VersionQuery,
    @Res({ passthrough: true }) response: Response,
  ): Promise<string> {
    const { name, samples } = await this.sets.samples(id, query.version);
    response.attachment(`${name}.json`);
    return samples;
  }

  @Patch(':id')
  @HoldsSamples()
  @Access('operator')
  @ApiOperation({ summary: 'Rename a sample set, or give it a new version' })
  @ApiOkResponse({ type: SampleSetDto })
  edit(@Id() id: string, @Body() body: EditSampleSetDto): Promise<SampleSetDto> {
    return this.imports.edit(id, body);
  }

  @Delete(':id')
  @HttpCode(204)
  @Access('operator')
  @ApiOperation({ summary: 'Delete a sample set that no saved market uses' })
  @ApiNoContentResponse()
  delete(@Id() id: string): Promise<void> {
    return this.sets.delete(id);
  }
}
