import { ApiProperty, ApiPropertyOptional, PartialType } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import {
  IsBoolean,
  IsIn,
  IsNumber,
  IsObject,
  IsOptional,
  IsTimeZone,
  IsUUID,
  Matches,
  Max,
  Min,
  ValidateIf,
  ValidateNested,
} from 'class-validator';
import {
  AUCTION_STATUSES,
  QUEUE_ORDERS,
  type AuctionStatus,
  type QueueOrder,
} from '../../../protocol/bidder.js';
import { PageDto, PageSizeQuery } from '../../platform/http/page.dto.js';
import { LearntDto } from './learnt.dto.js';

const MIN_TURN_SECONDS = 0.01;
const MAX_TURN_SECONDS = 7 * 24 * 60 * 60;

/** Unlike `IsOptional`, this refuses null. */
const MayBeAbsent = (): PropertyDecorator => ValidateIf((_, value) => value !== undefined);

export class LocalTimeDto {
  @ApiProperty({ example: '2030-03-14T09:30', description: 'As a clock in the time zone reads.' })
  @Matches(/^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/, {
    message: '$property must look like 2030-03-14T09:30, with no offset',
  })
  local!: string;

  @ApiPropertyOptional({
    enum: ['earlier', 'later'],
    description: 'Needed when daylight saving makes the time happen twice.',
  })
  @IsOptional()
  @IsIn(['earlier', 'later'])
  occurrence?: 'earlier' | 'later';
}

export class ScheduleDto {
  @ApiProperty({ example: 'Europe/Paris' })
  @IsTimeZone()
  timeZone!: string;

  @ApiPropertyOptional()
  @IsOptional()
  @IsObject()
  @ValidateNested()
  @Type(() => LocalTimeDto)
  opens?: LocalTimeDto;

  @ApiPropertyOptional()
  @IsOptional()
  @IsObject()
  @ValidateNested()
  @Type(() => LocalTimeDto)
  closes?: LocalTimeDto;
}

export class CreateAuctionDto {
  @ApiProperty({
    type: 'object',
    additionalProperties: true,
    description: 'As in a market file, with samples inline or named by `sampleSet`.',
  })
  @IsObject()
  market!: object;

  @ApiPropertyOptional({
    minimum: MIN_TURN_SECONDS,
    maximum: MAX_TURN_SECONDS,
    description: '60 unless given.',
  })
  @MayBeAbsent()
  @Max(MAX_TURN_SECONDS)
  @Min(MIN_TURN_SECONDS)
  @IsNumber()
  turnSeconds?: number;

  @ApiPropertyOptional({
    enum: QUEUE_ORDERS,
    description: '`fixed` if the market has an order, and otherwise `first-come` unless given.',
  })
  @MayBeAbsent()
  @IsIn(QUEUE_ORDERS)
  order?: QueueOrder;

  @ApiPropertyOptional({ description: 'A practice auction may have simulated bidders.' })
  @MayBeAbsent()
  @IsBoolean()
  practice?: boolean;

  @ApiPropertyOptional({ description: 'Tell bidders that auto-buy values are kept as samples.' })
  @MayBeAbsent()
  @IsBoolean()
  keepsLodgedValues?: boolean;

  @ApiPropertyOptional({ type: ScheduleDto, nullable: true })
  @IsOptional()
  @IsObject()
  @ValidateNested()
  @Type(() => ScheduleDto)
  schedule?: ScheduleDto | null;
}

export class EditAuctionDto extends PartialType(CreateAuctionDto, { skipNullProperties: false }) {}

export class SkipDto {
  @ApiPropertyOptional({
    description: 'Absent: the oldest open offer, or the place in a fixed order that is waited for.',
  })
  @IsOptional()
  @IsUUID()
  offerId?: string;
}

export class AuctionsQuery extends PageSizeQuery {
  @ApiPropertyOptional({ description: 'The `nextCursor` of the page before.' })
  @ValidateIf((_, cursor) => Boolean(cursor))
  @IsUUID()
  cursor?: string;

  @ApiPropertyOptional({ enum: AUCTION_STATUSES })
  @IsOptional()
  @IsIn(AUCTION_STATUSES)
  status?: AuctionStatus;
}

export class AuctionItemDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty() stock!: number;
  @ApiProperty() remaining!: number;
  @ApiProperty() reserve!: string;
}

export class AuctionSegmentDto {
  @ApiProperty() id!: string;
  @ApiProperty({ description: 'Bidders that the market expects.' }) count!: number;
  @ApiProperty({ description: 'Invitations and places on join links that await an offer.' })
  seats!: number;
  @ApiProperty() waiting!: number;
  @ApiProperty() served!: number;
}

const optionalText = { type: String, nullable: true };
const optionalTime = { ...optionalText, format: 'date-time' };

export class AuctionSummaryDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ enum: AUCTION_STATUSES }) status!: AuctionStatus;
  @ApiProperty({ ...optionalText, description: 'Why it was paused or closed.' })
  reason!: string | null;
  @ApiProperty() practice!: boolean;
  @ApiProperty(optionalText) currency!: string | null;
  @ApiProperty() decimals!: number;
  @ApiProperty() revenue!: string;
  @ApiProperty({ description: 'Finished turns.' }) turns!: number;
  @ApiProperty({ description: 'Turns in which something was bought.' }) sales!: number;
  @ApiProperty() waiting!: number;
  @ApiProperty() unitsInStock!: number;
  @ApiProperty() unitsSold!: number;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
  @ApiProperty(optionalTime) opensAt!: string | null;
  @ApiProperty(optionalTime) closesAt!: string | null;
  @ApiProperty(optionalTime) openedAt!: string | null;
  @ApiProperty(optionalTime) endedAt!: string | null;
}

export class AuctionDto extends AuctionSummaryDto {
  @ApiProperty() turnSeconds!: number;
  @ApiProperty({ enum: QUEUE_ORDERS }) order!: QueueOrder;
  @ApiProperty() keepsLodgedValues!: boolean;
  @ApiProperty({ type: ScheduleDto, nullable: true }) schedule!: ScheduleDto | null;
  @ApiProperty() policy!: string;
  @ApiProperty({ description: 'The version of the engine that prices it, through any upgrade.' })
  engine!: string;
  @ApiProperty() parallelTurns!: number;
  @ApiProperty(optionalText) commitment!: string | null;
  @ApiProperty({ type: [String] }) warnings!: string[];
  @ApiProperty({ type: LearntDto, nullable: true, description: 'Null unless the market learns.' })
  learnt!: LearntDto | null;
  @ApiProperty({ type: [AuctionItemDto] }) items!: AuctionItemDto[];
  @ApiProperty({ type: [AuctionSegmentDto] }) segments!: AuctionSegmentDto[];
}

export class AuctionPageDto extends PageDto {
  @ApiProperty({ type: [AuctionSummaryDto] }) data!: AuctionSummaryDto[];
}
