import { Body, Controller, HttpCode, Post, Res } from '@nestjs/common';
import {
  ApiAcceptedResponse,
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import type { Response } from 'express';
import { Access } from '../../platform/access/access.decorator.js';
import { BaseUrl } from '../../platform/http/base-url.decorator.js';
import { invitationUrl } from './invitee.js';
import {
  AwaitingMailDto,
  JoinLinkPreviewDto,
  JoinTokenDto,
  RedeemedJoinLinkDto,
  RedeemJoinLinkDto,
} from './join-link.dto.js';
import { AddressDto } from './person.dto.js';
import { SignUpsService } from './sign-ups.service.js';

@ApiTags('Invitations')
@Controller('api/v1/join')
@Access('public')
export class SignUpsController {
  constructor(private readonly signUps: SignUpsService) {}

  @Post('preview')
  @HttpCode(200)
  @ApiOperation({
    operationId: 'JoinLinks_preview',
    summary: 'See what a join link leads to, without taking a place',
  })
  @ApiOkResponse({ type: JoinLinkPreviewDto })
  preview(@Body() { token }: JoinTokenDto): Promise<JoinLinkPreviewDto> {
    return this.signUps.preview(token);
  }

  @Post()
  @ApiOperation({
    operationId: 'JoinLinks_redeem',
    summary: 'Take a place on a join link, and get an invitation',
  })
  @ApiCreatedResponse({ type: RedeemedJoinLinkDto })
  @ApiAcceptedResponse({
    type: AwaitingMailDto,
    description: 'With an `email`, where mail is set up.',
  })
  async redeem(
    @Body() body: RedeemJoinLinkDto,
    @BaseUrl() baseUrl: string,
    @Res({ passthrough: true }) response: Response,
  ): Promise<RedeemedJoinLinkDto | AwaitingMailDto> {
    const token = await this.signUps.signUp(body);
    if (token) return { token, url: invitationUrl(baseUrl, token) };
    response.status(202);
    return { mailedTo: body.email! };
  }

  @Post('confirm')
  @HttpCode(200)
  @ApiOperation({ summary: 'Take the place that a mailed link confirms, and get its invitation' })
  @ApiOkResponse({ type: RedeemedJoinLinkDto })
  async confirm(
    @Body() { token }: JoinTokenDto,
    @BaseUrl() baseUrl: string,
  ): Promise<RedeemedJoinLinkDto> {
    await this.signUps.confirm(token);
    return { token, url: invitationUrl(baseUrl, token) };
  }

  @Post('lost')
  @HttpCode(204)
  @ApiOperation({
    summary: 'Mail an address the links to its latest invitations',
    description: 'The reply is the same whether or not it has any.',
  })
  @ApiNoContentResponse()
  lost(@Body() { email }: AddressDto): Promise<void> {
    return this.signUps.mailLostLinks(email);
  }
}
