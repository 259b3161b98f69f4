import { Body, Controller, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiExcludeEndpoint, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Access, CurrentAdmin } from '../../platform/access/access.decorator.js';
import type { Admin } from '../../platform/access/admin.js';
import { Id } from '../../platform/http/id.decorator.js';
import { DemoService } from './demo.service.js';
import { SimulateBiddersDto, SimulatedBiddersDto } from './practice.dto.js';
import { SimulatedBiddersService } from './simulated-bidders.service.js';

@ApiTags('Auctions')
@Controller('api/v1')
export class PracticeController {
  constructor(
    private readonly simulatedBidders: SimulatedBiddersService,
    private readonly demo: DemoService,
  ) {}

  @Post('auctions/:id/simulated-bidders')
  @Access('operator')
  @ApiOperation({ summary: 'Fill a practice auction with simulated bidders' })
  @ApiCreatedResponse({ type: SimulatedBiddersDto })
  async simulateBidders(
    @Id() id: string,
    @Body() body: SimulateBiddersDto,
    @CurrentAdmin() admin: Admin,
  ): Promise<SimulatedBiddersDto> {
    return { count: await this.simulatedBidders.fill(id, body, admin.id) };
  }

  @Post('demo')
  @Access('public')
  @ApiExcludeEndpoint()
  async startDemo(): Promise<{ token: string }> {
    return { token: await this.demo.start() };
  }
}
