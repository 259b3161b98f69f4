import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsIn, IsOptional } from 'class-validator';
import { MAIL_KINDS, type MailKind } from '../../live/mail/mails-owed.js';
import { PageDto, PageQuery } from '../../platform/http/page.dto.js';
import { optionalText } from '../../platform/http/optional-text.js';

export const MAIL_STATUSES = ['queued', 'sent', 'outbox', 'failed', 'dropped'] as const;
export type MailStatus = (typeof MAIL_STATUSES)[number];

export class MailSetupDto {
  @ApiProperty({ description: 'False with no SMTP server, when mail goes to the outbox.' })
  sends!: boolean;
  @ApiProperty(optionalText) from!: string | null;
}

export class MailDto {
  @ApiProperty() id!: string;
  @ApiProperty({ enum: MAIL_KINDS }) kind!: MailKind;
  @ApiProperty({
    enum: MAIL_STATUSES,
    description: '`outbox`: no SMTP server is set. `dropped`: it was out of date before it went.',
  })
  status!: MailStatus;
  @ApiProperty(optionalText) bidderId!: string | null;
  @ApiProperty(optionalText) bidderName!: string | null;
  @ApiProperty(optionalText) address!: string | null;
  @ApiProperty({ ...optionalText, description: 'Null until the first attempt.' })
  subject!: string | null;
  @ApiProperty({ format: 'date-time', description: 'When it was, or will be, first tried.' })
  sendAt!: string;
  @ApiProperty() attempts!: number;
  @ApiProperty({ ...optionalText, description: 'Why the last attempt did not send it.' })
  lastResult!: string | null;
}

export class MailPageDto extends PageDto {
  @ApiProperty({ type: [MailDto], description: 'Newest first.' }) data!: MailDto[];
}

export class MailQuery extends PageQuery {
  @ApiPropertyOptional({ enum: MAIL_STATUSES })
  @IsOptional()
  @IsIn(MAIL_STATUSES)
  status?: MailStatus;
}

export class LetterDto {
  @ApiProperty() address!: string;
  @ApiProperty() subject!: string;
  @ApiProperty({ description: "It holds a new link to the bidder's invitation." }) text!: string;
}
