import { Controller, Get, Header } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import { prometheusContentType } from 'prom-client';
import { Access } from '../access/access.decorator.js';
import { MetricsService } from './metrics.service.js';

@ApiTags('Operations')
@Controller('metrics')
export class MetricsController {
  constructor(private readonly metrics: MetricsService) {}

  @Get()
  @Access('viewer')
  @Header('Content-Type', prometheusContentType)
  @ApiOperation({ summary: "This server's metrics, for Prometheus" })
  @ApiProduces('text/plain')
  @ApiOkResponse({ type: String })
  scrape(): Promise<string> {
    return this.metrics.registry.metrics();
  }
}
