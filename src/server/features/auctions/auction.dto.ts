import { ApiProperty, ApiPropertyOptional, OmitType, PartialType } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import {
  IsBoolean,
  IsIn,
  IsInt,
  IsNumber,
  IsObject,
  IsOptional,
  IsString,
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
  SALE_FORMATS,
  type AuctionStatus,
  type QueueOrder,
  type SaleFormat,
} from '../../../protocol/bidder.js';
import { MayBeAbsent } from '../../platform/http/may-be-absent.decorator.js';
import { PageDto, PageSizeQuery } from '../../platform/http/page.dto.js';
import { optionalText, optionalTime } from '../../platform/http/optional-text.js';
import { CheckoutDto, HowToPayDto } from './checkout.dto.js';
import { LearntDto } from './learnt.dto.js';

const MIN_TURN_SECONDS = 0.01;
const MAX_TURN_SECONDS = 7 * 24 * 60 * 60;
const MAX_PAY_SECONDS = 365 * 24 * 60 * 60;
const MIN_GRACE_SECONDS = 1;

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
    description:
      'The saved market that `market` is taken from. Its last storefront is carried over, also under another name.',
  })
  @MayBeAbsent()
  @IsUUID()
  savedMarketId?: string;

  @ApiPropertyOptional({ enum: SALE_FORMATS, description: '`queue` unless given.' })
  @MayBeAbsent()
  @IsIn(SALE_FORMATS)
  format?: SaleFormat;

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
    description:
      'For a `queue`: `fixed` if the market has an order, and otherwise `first-come` unless given.',
  })
  @MayBeAbsent()
  @IsIn(QUEUE_ORDERS)
  order?: QueueOrder;

  @ApiPropertyOptional({ description: 'A practice auction may have simulated bidders.' })
  @MayBeAbsent()
  @IsBoolean()
  practice?: boolean;

  @ApiPropertyOptional({
    description: "In a practice auction: deal each bidder private values from their segment's.",
  })
  @MayBeAbsent()
  @IsBoolean()
  assignValues?: boolean;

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

  @ApiPropertyOptional({ description: 'Stay open when all is sold, or all have had a turn.' })
  @MayBeAbsent()
  @IsBoolean()
  staysOpen?: boolean;

  @ApiPropertyOptional({
    type: Number,
    nullable: true,
    minimum: MIN_TURN_SECONDS,
    maximum: MAX_PAY_SECONDS,
    description: 'An order that is unpaid after this long is void, and its units return to stock.',
  })
  @IsOptional()
  @Max(MAX_PAY_SECONDS)
  @Min(MIN_TURN_SECONDS)
  @IsNumber()
  payWithinSeconds?: number | null;

  @ApiPropertyOptional({
    type: Number,
    nullable: true,
    minimum: MIN_GRACE_SECONDS,
    maximum: MAX_TURN_SECONDS,
    description: 'Skip a bidder who is offline for this long in their turn. Not in a `walk-in`.',
  })
  @IsOptional()
  @Max(MAX_TURN_SECONDS)
  @Min(MIN_GRACE_SECONDS)
  @IsNumber()
  offlineGraceSeconds?: number | null;

  @ApiPropertyOptional({ type: CheckoutDto, nullable: true })
  @IsOptional()
  @IsObject()
  @ValidateNested()
  @Type(() => CheckoutDto)
  checkout?: CheckoutDto | null;

  @ApiPropertyOptional({ type: HowToPayDto, nullable: true })
  @IsOptional()
  @IsObject()
  @ValidateNested()
  @Type(() => HowToPayDto)
  howToPay?: HowToPayDto | null;
}

export class EditAuctionDto extends PartialType(OmitType(CreateAuctionDto, ['savedMarketId']), {
  skipNullProperties: false,
}) {}

export class SkipDto {
  @ApiPropertyOptional({
    description: 'Absent: the oldest open offer, or the place in a fixed order that is waited for.',
  })
  @IsOptional()
  @IsUUID()
  offerId?: string;
}

export class StockChangeDto {
  @ApiProperty()
  @IsString()
  item!: string;

  @ApiProperty({ description: 'Units to add or, if negative, to withdraw.' })
  @IsInt()
  change!: number;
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
  @ApiProperty({ description: 'Sold or not, with what the seller has added or withdrawn.' })
  stock!: number;
  @ApiProperty() openingStock!: number;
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

export class AuctionSummaryDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ enum: AUCTION_STATUSES }) status!: AuctionStatus;
  @ApiProperty({ ...optionalText, description: 'Why it was paused or closed.' })
  reason!: string | null;
  @ApiProperty({ enum: SALE_FORMATS }) format!: SaleFormat;
  @ApiProperty() practice!: boolean;
  @ApiProperty() assignValues!: boolean;
  @ApiProperty({ description: 'From 1. An auction with assigned values can be run again.' })
  round!: number;
  @ApiProperty(optionalText) currency!: string | null;
  @ApiProperty() decimals!: number;
  @ApiProperty({ description: 'Of the orders that are not void.' }) revenue!: string;
  @ApiProperty({ description: 'Finished turns.' }) turns!: number;
  @ApiProperty({ description: 'Orders that are not void.' }) sales!: number;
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
  @ApiProperty() staysOpen!: boolean;
  @ApiProperty({ type: Number, nullable: true }) payWithinSeconds!: number | null;
  @ApiProperty({ type: Number, nullable: true }) offlineGraceSeconds!: number | null;
  @ApiProperty({ type: CheckoutDto, nullable: true }) checkout!: CheckoutDto | null;
  @ApiProperty({ type: HowToPayDto, nullable: true }) howToPay!: HowToPayDto | null;
  @ApiProperty({ ...optionalText, description: 'The auction whose unsold stock this one sells.' })
  followsId!: string | null;
  @ApiProperty({ ...optionalText, description: 'The auction that sells what this one left.' })
  followUpId!: string | null;
  @ApiProperty({ ...optionalText, description: 'In a later round, the auction of the first.' })
  firstRoundId!: string | null;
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
