import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Access, CurrentAdmin, OpenToGuests } from '../../platform/access/access.decorator.js';
import type { Admin } from '../../platform/access/admin.js';
import { Id } from '../../platform/http/id.decorator.js';
import {
  MarkPaidDto,
  OrderDto,
  OrderPageDto,
  OrdersDto,
  OrdersQuery,
  VoidDto,
} from './order.dto.js';
import { OrdersService } from './orders.service.js';

@ApiTags('Orders')
@Controller('api/v1/auctions/:id')
export class OrdersController {
  constructor(private readonly orders: OrdersService) {}

  @Get('orders')
  @Access('viewer')
  @OpenToGuests()
  @ApiOperation({ summary: 'List the purchases and their payments, oldest first' })
  @ApiOkResponse({ type: OrderPageDto })
  list(@Id() id: string, @Query() query: OrdersQuery): Promise<OrderPageDto> {
    return this.orders.list(id, query);
  }

  @Post('orders/paid')
  @HttpCode(200)
  @Access('operator')
  @ApiOperation({ summary: 'Mark orders as paid by their references: all of them, or none' })
  @ApiOkResponse({ type: OrdersDto })
  async payMany(
    @Id() id: string,
    @Body() { references }: MarkPaidDto,
    @CurrentAdmin() admin: Admin,
  ): Promise<OrdersDto> {
    return { data: await this.orders.payMany(id, references, admin.id) };
  }

  @Post('allocations/:offerId/paid')
  @HttpCode(200)
  @Access('operator')
  @ApiOperation({ summary: 'Mark an order as paid' })
  @ApiOkResponse({ type: OrderDto })
  pay(
    @Id() id: string,
    @Id('offerId') offerId: string,
    @CurrentAdmin() admin: Admin,
  ): Promise<OrderDto> {
    return this.orders.pay(id, offerId, admin.id);
  }

  @Post('allocations/:offerId/void')
  @HttpCode(200)
  @Access('operator')
  @ApiOperation({ summary: 'Void an order, and return its units to stock' })
  @ApiOkResponse({ type: OrderDto })
  void(
    @Id() id: string,
    @Id('offerId') offerId: string,
    @Body() { reason }: VoidDto,
    @CurrentAdmin() admin: Admin,
  ): Promise<OrderDto> {
    return this.orders.void(id, offerId, reason ?? null, admin.id);
  }
}
