import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { CSV_CONTENT_TYPE } from '../../../formats/csv-export.js';
import { Access, OpenToGuests } from '../../platform/access/access.decorator.js';
import { sendDownload } from '../../platform/http/send-download.js';
import { Id } from '../../platform/http/id.decorator.js';
import { PageQuery } from '../../platform/http/page.dto.js';
import { AllocationPageDto, ExportQuery, LiveDto, PostedPricesPageDto } from './results.dto.js';
import { ResultsService } from './results.service.js';

@ApiTags('Results')
@Controller('api/v1/auctions/:id')
@Access('viewer')
export class ResultsController {
  constructor(private readonly results: ResultsService) {}

  @Get('live')
  @OpenToGuests()
  @ApiOperation({ summary: 'See the queue, the open offers and the last turns' })
  @ApiOkResponse({ type: LiveDto })
  live(@Id() id: string): Promise<LiveDto> {
    return this.results.live(id);
  }

  @Get('allocations')
  @OpenToGuests()
  @ApiOperation({ summary: 'List the finished turns, in order' })
  @ApiOkResponse({ type: AllocationPageDto })
  allocations(@Id() id: string, @Query() query: PageQuery): Promise<AllocationPageDto> {
    return this.results.allocations(id, query);
  }

  @Get('prices')
  @OpenToGuests()
  @ApiOperation({ summary: 'List the prices posted, offer by offer' })
  @ApiOkResponse({ type: PostedPricesPageDto })
  prices(@Id() id: string, @Query() query: PageQuery): Promise<PostedPricesPageDto> {
    return this.results.prices(id, query);
  }

  @Get('export')
  @ApiOperation({ summary: 'Download every finished turn' })
  @ApiProduces('text/csv', 'application/json')
  @ApiOkResponse({ description: 'A row a turn, or `{auction, changes, allocations}`.' })
  async export(
    @Id() id: string,
    @Query() { format = 'csv' }: ExportQuery,
    @Res() response: Response,
  ): Promise<void> {
    await sendDownload(response, {
      name: `results-${id}.${format}`,
      type: format === 'csv' ? CSV_CONTENT_TYPE : 'application/json',
      parts: await this.results.export(id, format),
    });
  }
}
