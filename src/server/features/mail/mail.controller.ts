import { Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Access } from '../../platform/access/access.decorator.js';
import { BaseUrl } from '../../platform/http/base-url.decorator.js';
import { Id } from '../../platform/http/id.decorator.js';
import { Settings } from '../../platform/settings/settings.js';
import { MailLog } from './mail-log.service.js';
import { LetterDto, MailPageDto, MailQuery, MailSetupDto } from './mail.dto.js';

@ApiTags('Mail')
@Controller('api/v1')
export class MailController {
  constructor(
    private readonly log: MailLog,
    private readonly settings: Settings,
  ) {}

  @Get('mail')
  @Access('viewer')
  @ApiOperation({ summary: 'See whether this server sends mail' })
  @ApiOkResponse({ type: MailSetupDto })
  setup(): MailSetupDto {
    const { mail } = this.settings;
    return { sends: mail !== undefined, from: mail?.from ?? null };
  }

  @Get('auctions/:id/mail')
  @Access('viewer')
  @ApiOperation({ summary: "List an auction's mail, newest first" })
  @ApiOkResponse({ type: MailPageDto })
  list(@Id() id: string, @Query() query: MailQuery): Promise<MailPageDto> {
    return this.log.page(id, query);
  }

  @Post('auctions/:id/mail/:mailId/open')
  @HttpCode(200)
  @Access('operator')
  @ApiOperation({ summary: 'Read a mail that has not been sent, to pass it on by other means' })
  @ApiOkResponse({ type: LetterDto })
  open(
    @Id() id: string,
    @Id('mailId') mailId: string,
    @BaseUrl() baseUrl: string,
  ): Promise<LetterDto> {
    return this.log.open(id, mailId, baseUrl);
  }

  @Post('auctions/:id/mail/:mailId/retry')
  @HttpCode(204)
  @Access('operator')
  @ApiOperation({ summary: 'Try again to send a mail that has not been sent' })
  @ApiNoContentResponse()
  retry(@Id() id: string, @Id('mailId') mailId: string): Promise<void> {
    return this.log.retry(id, mailId);
  }
}
