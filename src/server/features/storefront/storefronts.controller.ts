import { Body, Controller, Get, HttpCode, Patch, Post, Req, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Access } from '../../platform/access/access.decorator.js';
import { Id } from '../../platform/http/id.decorator.js';
import { EditStorefrontDto, StorefrontDto, VisitorTokenDto } from './storefront.dto.js';
import { StorefrontsService } from './storefronts.service.js';
import { VisitorsService } from './visitors.service.js';

@ApiTags('Storefront')
@Controller('api/v1')
export class StorefrontsController {
  constructor(
    private readonly storefronts: StorefrontsService,
    private readonly visitors: VisitorsService,
  ) {}

  @Get('auctions/:id/storefront')
  @Access('viewer')
  @ApiOperation({ summary: 'Read how an auction is presented to bidders' })
  @ApiOkResponse({ type: StorefrontDto })
  get(@Id() id: string): Promise<StorefrontDto> {
    return this.storefronts.get(id);
  }

  @Patch('auctions/:id/storefront')
  @Access('operator')
  @ApiOperation({
    summary: 'Change how an auction is presented, at any time',
    description: 'What is absent stays as it is, and null clears it.',
  })
  @ApiOkResponse({ type: StorefrontDto })
  async edit(@Id() id: string, @Body() changes: EditStorefrontDto): Promise<StorefrontDto> {
    await this.storefronts.edit(id, changes);
    return this.storefronts.get(id);
  }

  @Post('storefront')
  @HttpCode(200)
  @Access('public')
  @ApiOperation({
    summary: 'See the seller and the items that an invitation or a join link leads to',
  })
  @ApiOkResponse({ type: StorefrontDto })
  async visit(
    @Body() { token }: VisitorTokenDto,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    const { json, gzipped } = await this.visitors.storefrontFor(token);
    const body = request.acceptsEncodings('gzip') ? gzipped : json;
    if (body === gzipped) response.set('Content-Encoding', 'gzip');
    // Not `send`, which would hash the whole body for an ETag at each request.
    response.type('json').vary('Accept-Encoding').set('Content-Length', `${body.length}`).end(body);
  }
}
