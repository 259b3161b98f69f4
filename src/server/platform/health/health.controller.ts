import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProperty, ApiTags } from '@nestjs/swagger';
import { Access } from '../access/access.decorator.js';
import { HealthService } from './health.service.js';

class HealthDto {
  @ApiProperty({ enum: ['ok'] }) status!: 'ok';
}

@ApiTags('Operations')
@Controller()
@Access('public')
@ApiOkResponse({ type: HealthDto })
export class HealthController {
  constructor(private readonly health: HealthService) {}

  @Get('healthz')
  @ApiOperation({ summary: 'Readiness: 200 when the server can serve, and 503 when it cannot' })
  async ready(): Promise<HealthDto> {
    await this.health.check();
    return { status: 'ok' };
  }

  @Get('livez')
  @ApiOperation({ summary: 'Liveness: 200 while the process runs, even with no database' })
  live(): HealthDto {
    return { status: 'ok' };
  }
}
