import { Body, Controller, Delete, Get, HttpCode, Post, Query } from '@nestjs/common';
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
import {
  InvitationPageDto,
  InvitationsQuery,
  InviteDto,
  IssuedInvitationDto,
  IssuedInvitationsDto,
} from './invitation.dto.js';
import { InvitationsService } from './invitations.service.js';

@ApiTags('Invitations')
@Controller('api/v1/auctions/:id/invitations')
export class InvitationsController {
  constructor(private readonly invitations: InvitationsService) {}

  @Get()
  @Access('viewer')
  @ApiOperation({ summary: 'List the invitations, oldest first' })
  @ApiOkResponse({ type: InvitationPageDto })
  list(@Id() id: string, @Query() query: InvitationsQuery): Promise<InvitationPageDto> {
    return this.invitations.list(id, query);
  }

  @Post()
  @Access('operator')
  @ApiOperation({ summary: 'Invite bidders of a segment, by number or by name' })
  @ApiCreatedResponse({ type: IssuedInvitationsDto })
  invite(
    @Id() id: string,
    @Body() body: InviteDto,
    @CurrentAdmin() admin: Admin,
    @BaseUrl() baseUrl: string,
  ): Promise<IssuedInvitationsDto> {
    return this.invitations.invite(id, body, admin.id, baseUrl);
  }

  @Post(':bidderId/reissue')
  @Access('operator')
  @ApiOperation({ summary: "Replace a bidder's link, keeping their place" })
  @ApiCreatedResponse({ type: IssuedInvitationDto })
  reissue(
    @Id() id: string,
    @Id('bidderId') bidderId: string,
    @CurrentAdmin() admin: Admin,
    @BaseUrl() baseUrl: string,
  ): Promise<IssuedInvitationDto> {
    return this.invitations.reissue(id, bidderId, admin.id, baseUrl);
  }

  @Delete(':bidderId')
  @HttpCode(204)
  @Access('operator')
  @ApiOperation({ summary: 'Revoke an invitation; what was bought with it stands' })
  @ApiNoContentResponse()
  revoke(
    @Id() id: string,
    @Id('bidderId') bidderId: string,
    @CurrentAdmin() admin: Admin,
  ): Promise<void> {
    return this.invitations.revoke(id, bidderId, admin.id);
  }
}
