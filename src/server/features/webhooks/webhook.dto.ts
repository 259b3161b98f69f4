import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { ArrayNotEmpty, IsIn, IsOptional, IsString, Matches, MaxLength } from 'class-validator';
import { DeliveryStatus } from '../../platform/database/generated/client.js';
import { optionalText } from '../../platform/http/optional-text.js';
import { EVENT_TYPES, type EventType, TEST_EVENT } from '../../live/webhooks/events.js';

export class CreateWebhookDto {
  @ApiProperty({ example: 'https://billing.example/sibyl' })
  @IsString()
  @MaxLength(2000)
  url!: string;

  @ApiPropertyOptional({
    enum: EVENT_TYPES,
    isArray: true,
    description: 'All of them unless given.',
  })
  @IsOptional()
  @ArrayNotEmpty()
  @IsIn(EVENT_TYPES, { each: true })
  events?: EventType[];
}

export class WebhookDto {
  @ApiProperty() id!: string;
  @ApiProperty() url!: string;
  @ApiProperty({ enum: EVENT_TYPES, isArray: true }) events!: string[];
  @ApiProperty() createdAt!: Date;
  @ApiProperty({
    type: Date,
    nullable: true,
    description: 'When it answered 410 Gone. It gets nothing more until a test or a resend.',
  })
  disabledAt!: Date | null;
}

export class NewWebhookDto extends WebhookDto {
  @ApiProperty({ description: 'Signs every delivery. It is shown only here.' }) secret!: string;
}

export class WebhookListDto {
  @ApiProperty({ type: [WebhookDto] }) data!: WebhookDto[];
}

export class DeliveryQueryDto {
  @ApiPropertyOptional({ description: 'The `nextCursor` of the page before.' })
  @IsOptional()
  @Matches(/^\d{1,18}$/, { message: 'cursor must be the nextCursor of an earlier page' })
  cursor?: string;
}

export class DeliveryDto {
  @ApiProperty({ description: 'Sent as `webhook-id`, the same on every attempt.' }) id!: string;
  @ApiProperty({ enum: [...EVENT_TYPES, TEST_EVENT] }) type!: string;
  @ApiProperty({ description: 'The JSON text that is sent.' }) body!: string;
  @ApiProperty({ enum: Object.values(DeliveryStatus) }) status!: DeliveryStatus;
  @ApiProperty() attempts!: number;
  @ApiProperty({ type: Date, nullable: true }) lastAttemptAt!: Date | null;
  @ApiProperty({ ...optionalText, example: 'HTTP 503' }) lastResult!: string | null;
  @ApiProperty() createdAt!: Date;
}

export class DeliveryPageDto {
  @ApiProperty({ type: [DeliveryDto], description: 'Newest first.' }) data!: DeliveryDto[];
  @ApiProperty(optionalText) nextCursor!: string | null;
}
