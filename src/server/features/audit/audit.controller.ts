import { Controller, Get, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Access } from '../../platform/access/access.decorator.js';
import { Id } from '../../platform/http/id.decorator.js';
import { sendDownload } from '../../platform/http/send-download.js';
import { AuditService } from './audit.service.js';

const JSON_LINES = 'application/x-ndjson';

@ApiTags('Results')
@Controller('api/v1/auctions/:id/audit')
export class AuditController {
  constructor(private readonly audit: AuditService) {}

  @Get()
  @Access('viewer')
  @ApiOperation({ summary: 'Download the record of an auction that has ended' })
  @ApiProduces(JSON_LINES)
  @ApiOkResponse({ description: 'The file that `sibyl verify` reads.' })
  async download(@Id() id: string, @Res() response: Response): Promise<void> {
    const parts = await this.audit.file(id);
    await sendDownload(response, { name: `audit-${id}.jsonl`, type: JSON_LINES, parts });
  }
}
