import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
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
  InvitationDto,
  InvitationPageDto,
  InvitationsQuery,
  InviteDto,
  IssuedInvitationDto,
  IssuedInvitationsDto,
  MailedDto,
} from './invitation.dto.js';
import { InvitationList } from './invitation-list.service.js';
import { InvitationsService } from './invitations.service.js';
import { PeopleService } from './people.service.js';
import { PersonDto } from './person.dto.js';

@ApiTags('Invitations')
@Controller('api/v1/auctions/:id/invitations')
export class InvitationsController {
  constructor(
    private readonly invitations: InvitationsService,
    private readonly people: PeopleService,
    private readonly shown: InvitationList,
  ) {}

  @Get()
  @Access('viewer')
  @ApiOperation({ summary: 'List the invitations, oldest first' })
  @ApiOkResponse({ type: InvitationPageDto })
  list(@Id() id: string, @Query() query: InvitationsQuery): Promise<InvitationPageDto> {
    return this.shown.page(id, query);
  }

  @Post()
  @Access('operator')
  @ApiOperation({ summary: 'Invite bidders of a segment, by number, by name or by address' })
  @ApiCreatedResponse({ type: IssuedInvitationsDto })
  invite(
    @Id() id: string,
    @Body() body: InviteDto,
    @CurrentAdmin() admin: Admin,
    @BaseUrl() baseUrl: string,
  ): Promise<IssuedInvitationsDto> {
    return this.invitations.invite(id, body, admin.id, baseUrl);
  }

  @Post('send')
  @HttpCode(200)
  @Access('operator')
  @ApiOperation({
    summary: 'Mail their link to all who have not been sent it, and have not joined',
  })
  @ApiOkResponse({ type: MailedDto })
  async mailAll(@Id() id: string): Promise<MailedDto> {
    return { mailed: await this.people.mailAll(id) };
  }

  @Post(':bidderId/send')
  @HttpCode(200)
  @Access('operator')
  @ApiOperation({ summary: 'Mail a bidder their link, at most once a minute' })
  @ApiOkResponse({ type: MailedDto })
  async mailOne(@Id() id: string, @Id('bidderId') bidderId: string): Promise<MailedDto> {
    return { mailed: await this.people.mailOne(id, bidderId) };
  }

  @Patch(':bidderId')
  @Access('operator')
  @ApiOperation({
    summary: "Correct a bidder's name or address",
    description: 'Links that were mailed to an old address stop working.',
  })
  @ApiOkResponse({ type: InvitationDto })
  async amend(
    @Id() id: string,
    @Id('bidderId') bidderId: string,
    @Body() body: PersonDto,
    @CurrentAdmin() admin: Admin,
  ): Promise<InvitationDto> {
    await this.people.amend(id, bidderId, body, admin.id);
    return this.shown.one(bidderId);
  }

  @Post(':bidderId/erase')
  @HttpCode(200)
  @Access('operator')
  @ApiOperation({ summary: "Erase a bidder's name, address, answers and mail; the sale stays" })
  @ApiOkResponse({ type: InvitationDto })
  async erase(
    @Id() id: string,
    @Id('bidderId') bidderId: string,
    @CurrentAdmin() admin: Admin,
  ): Promise<InvitationDto> {
    await this.people.erase(id, bidderId, admin.id);
    return this.shown.one(bidderId);
  }

  @Post(':bidderId/readmit')
  @HttpCode(200)
  @Access('operator')
  @ApiOperation({
    summary:
      'Give another turn to a bidder whose turn ran out or was skipped, or whose order is void',
  })
  @ApiOkResponse({ type: InvitationDto })
  async readmit(
    @Id() id: string,
    @Id('bidderId') bidderId: string,
    @CurrentAdmin() admin: Admin,
  ): Promise<InvitationDto> {
    await this.invitations.readmit(id, bidderId, admin.id);
    return this.shown.one(bidderId);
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
