import {
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  Param,
  ParseUUIDPipe,
  Post,
  Query,
} from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Access } from '../../platform/access/access.decorator.js';
import { DeliveriesService } from './deliveries.service.js';
import { EndpointsService } from './endpoints.service.js';
import {
  CreateWebhookDto,
  DeliveryPageDto,
  DeliveryQueryDto,
  NewWebhookDto,
  WebhookListDto,
} from './webhook.dto.js';

@ApiTags('Webhooks')
@Access('owner')
@Controller('api/v1/webhooks')
export class WebhooksController {
  constructor(
    private readonly endpoints: EndpointsService,
    private readonly deliveries: DeliveriesService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'List the endpoints' })
  @ApiOkResponse({ type: WebhookListDto })
  async list(): Promise<WebhookListDto> {
    return { data: await this.endpoints.list() };
  }

  @Post()
  @ApiOperation({ summary: 'Add an endpoint' })
  @ApiCreatedResponse({ type: NewWebhookDto })
  create(@Body() endpoint: CreateWebhookDto): Promise<NewWebhookDto> {
    return this.endpoints.create(endpoint);
  }

  @Delete(':id')
  @HttpCode(204)
  @ApiOperation({ summary: 'Remove an endpoint and its delivery log' })
  remove(@Param('id', ParseUUIDPipe) id: string): Promise<void> {
    return this.endpoints.remove(id);
  }

  @Post(':id/test')
  @HttpCode(202)
  @ApiOperation({ summary: 'Send a test event' })
  sendTest(@Param('id', ParseUUIDPipe) id: string): Promise<void> {
    return this.deliveries.sendTest(id);
  }

  @Get(':id/deliveries')
  @ApiOperation({ summary: 'Read the delivery log' })
  @ApiOkResponse({ type: DeliveryPageDto })
  log(
    @Param('id', ParseUUIDPipe) id: string,
    @Query() { cursor }: DeliveryQueryDto,
  ): Promise<DeliveryPageDto> {
    return this.deliveries.log(id, cursor);
  }

  @Post(':id/deliveries/:deliveryId/resend')
  @HttpCode(202)
  @ApiOperation({ summary: 'Send a delivery again' })
  resend(
    @Param('id', ParseUUIDPipe) id: string,
    @Param('deliveryId', ParseUUIDPipe) deliveryId: string,
  ): Promise<void> {
    return this.deliveries.resend(id, deliveryId);
  }
}
