import { Body, Controller, Delete, Get, HttpCode, Post } from '@nestjs/common';
import {
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import { Access, CurrentAdmin } from '../../platform/access/access.decorator.js';
import type { Admin } from '../../platform/access/admin.js';
import { BaseUrl } from '../../platform/http/base-url.decorator.js';
import { Id } from '../../platform/http/id.decorator.js';
import { CreateJoinLinkDto, IssuedJoinLinkDto, JoinLinksDto } from './join-link.dto.js';
import { JoinLinksService } from './join-links.service.js';

@ApiTags('Invitations')
@Controller('api/v1')
export class JoinLinksController {
  constructor(private readonly links: JoinLinksService) {}

  @Get('auctions/:id/join-links')
  @Access('viewer')
  @ApiOperation({ summary: 'List the join links' })
  @ApiOkResponse({ type: JoinLinksDto })
  async list(@Id() id: string): Promise<JoinLinksDto> {
    return { data: await this.links.list(id) };
  }

  @Post('auctions/:id/join-links')
  @Access('operator')
  @ApiOperation({ summary: 'Make a link that a capped number of bidders may share' })
  @ApiCreatedResponse({ type: IssuedJoinLinkDto })
  create(
    @Id() id: string,
    @Body() body: CreateJoinLinkDto,
    @CurrentAdmin() admin: Admin,
    @BaseUrl() baseUrl: string,
  ): Promise<IssuedJoinLinkDto> {
    return this.links.create(id, body, admin.id, baseUrl);
  }

  @Post('auctions/:id/join-links/:linkId/reissue')
  @Access('operator')
  @ApiOperation({ summary: "Replace a join link's address, keeping its count" })
  @ApiCreatedResponse({ type: IssuedJoinLinkDto })
  reissue(
    @Id() id: string,
    @Id('linkId') linkId: string,
    @CurrentAdmin() admin: Admin,
    @BaseUrl() baseUrl: string,
  ): Promise<IssuedJoinLinkDto> {
    return this.links.reissue(id, linkId, admin.id, baseUrl);
  }

  @Delete('auctions/:id/join-links/:linkId')
  @HttpCode(204)
  @Access('operator')
  @ApiOperation({ summary: 'Revoke a join link; places already taken are kept' })
  @ApiNoContentResponse()
  revoke(
    @Id() id: string,
    @Id('linkId') linkId: string,
    @CurrentAdmin() admin: Admin,
  ): Promise<void> {
    return this.links.revoke(id, linkId, admin.id);
  }
}
