import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import {
  ArrayMaxSize,
  ArrayNotEmpty,
  IsArray,
  IsIn,
  IsOptional,
  IsString,
  Length,
} from 'class-validator';
import { PAYMENTS, type Payment } from '../../../protocol/bidder.js';
import { IsText } from '../../platform/http/is-text.decorator.js';
import { PageDto, PageQuery } from '../../platform/http/page.dto.js';
import { optionalText, optionalTime } from '../../platform/http/optional-text.js';

const MAX_PAID_AT_ONCE = 1000;
const MAX_REASON_LENGTH = 500;

export class PaymentDto {
  @ApiProperty({ description: 'Short enough for the buyer to quote.' }) reference!: string;
  @ApiProperty({ enum: PAYMENTS }) payment!: Payment;
  @ApiProperty(optionalTime) dueAt!: string | null;
  @ApiProperty({ ...optionalTime, description: 'When it was paid or voided.' })
  settledAt!: string | null;
  @ApiProperty({ ...optionalText, description: 'Why the seller voided it.' })
  reason!: string | null;
  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'string' },
    description: "The buyer's, by each question's label.",
  })
  answers!: Record<string, string>;
}

export class OrderDto extends PaymentDto {
  @ApiProperty() offerId!: string;
  @ApiProperty() bidderId!: string;
  @ApiProperty(optionalText) bidderName!: string | null;
  @ApiProperty(optionalText) bidderEmail!: string | null;
  @ApiProperty({ type: [String] }) items!: string[];
  @ApiProperty() price!: string;
  @ApiProperty({ format: 'date-time' }) at!: string;
}

export class OrdersDto {
  @ApiProperty({ type: [OrderDto] }) data!: OrderDto[];
}

export class OrderTotalDto {
  @ApiProperty() count!: number;
  @ApiProperty() amount!: string;
}

export class OrderTotalsDto {
  @ApiProperty() due!: OrderTotalDto;
  @ApiProperty() paid!: OrderTotalDto;
  @ApiProperty() void!: OrderTotalDto;
}

export class OrderPageDto extends PageDto {
  @ApiProperty({ type: [OrderDto] }) data!: OrderDto[];
  @ApiProperty({ description: 'Of the whole auction, whatever is searched for.' })
  totals!: OrderTotalsDto;
}

export class OrdersQuery extends PageQuery {
  @ApiPropertyOptional({ enum: PAYMENTS })
  @IsOptional()
  @IsIn(PAYMENTS)
  payment?: Payment;

  @ApiPropertyOptional({ description: "Part of a reference, or of a buyer's name or address." })
  @IsOptional()
  @Length(0, 200)
  @IsString()
  search?: string;
}

export class VoidDto {
  @ApiPropertyOptional({
    maxLength: MAX_REASON_LENGTH,
    description: 'The buyer is told this. It is not in the audit file.',
  })
  @IsOptional()
  @IsText(MAX_REASON_LENGTH)
  reason?: string;
}

export class MarkPaidDto {
  @ApiProperty({ type: [String], maxItems: MAX_PAID_AT_ONCE })
  @Length(1, 50, { each: true })
  @ArrayMaxSize(MAX_PAID_AT_ONCE)
  @ArrayNotEmpty()
  @IsArray()
  references!: string[];
}
