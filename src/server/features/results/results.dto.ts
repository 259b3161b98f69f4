import { ApiProperty, ApiPropertyOptional, IntersectionType, PartialType } from '@nestjs/swagger';
import { IsIn, IsOptional } from 'class-validator';
import { TURN_ENDINGS, type TurnEnding } from '../../../protocol/bidder.js';
import { AuctionDto } from '../auctions/auction.dto.js';
import { PaymentDto } from '../orders/order.dto.js';
import { PageDto } from '../../platform/http/page.dto.js';
import { optionalText } from '../../platform/http/optional-text.js';

export class PricedBundleDto {
  @ApiProperty({ type: [String] }) items!: string[];
  @ApiProperty() price!: string;
}

/** Only a turn in which something was bought has the keys of a payment. */
export class AllocationDto extends IntersectionType(PricedBundleDto, PartialType(PaymentDto)) {
  @ApiProperty({ description: 'Counts from 1, in the order that turns finished.' }) turn!: number;
  @ApiProperty() bidderId!: string;
  @ApiProperty(optionalText) bidderName!: string | null;
  @ApiProperty(optionalText) bidderEmail!: string | null;
  @ApiProperty() segment!: string;
  @ApiProperty() offerId!: string;
  @ApiProperty({ enum: TURN_ENDINGS }) ending!: TurnEnding;
  @ApiProperty({ format: 'date-time' }) at!: string;
  @ApiProperty() entryHash!: string;
}

export class AllocationPageDto extends PageDto {
  @ApiProperty({ type: [AllocationDto] }) data!: AllocationDto[];
}

export class QueuedBidderDto {
  @ApiProperty() bidderId!: string;
  @ApiProperty(optionalText) bidderName!: string | null;
  @ApiProperty() segment!: string;
  @ApiProperty() number!: number;
  @ApiProperty() online!: boolean;
  @ApiProperty() autoBuy!: boolean;
}

export class PostedPricesDto {
  @ApiProperty({ description: 'Counts from 1, in the order that offers were made.' })
  number!: number;
  @ApiProperty() segment!: string;
  @ApiProperty({ format: 'date-time' }) at!: string;
  @ApiProperty({ type: [PricedBundleDto], description: 'The smallest bundles on the menu.' })
  options!: PricedBundleDto[];
  @ApiProperty({ description: 'Bundles on the whole menu.' }) optionCount!: number;
}

export class PostedPricesPageDto extends PageDto {
  @ApiProperty({ type: [PostedPricesDto] }) data!: PostedPricesDto[];
}

export class OpenOfferDto extends PostedPricesDto {
  @ApiProperty() id!: string;
  @ApiProperty() bidderId!: string;
  @ApiProperty(optionalText) bidderName!: string | null;
  @ApiProperty({ format: 'date-time' }) expiresAt!: string;
  @ApiProperty() online!: boolean;
}

export class AwaitedSegmentDto {
  @ApiProperty() segment!: string;
  @ApiProperty({ format: 'date-time' }) until!: string;
}

export class LiveDto extends AuctionDto {
  @ApiProperty({ description: 'Grows with every change.' }) seq!: number;
  @ApiProperty({ format: 'date-time' }) serverTime!: string;
  @ApiProperty({ type: Number, nullable: true }) meanTurnSeconds!: number | null;
  @ApiProperty({ type: [QueuedBidderDto], description: 'The head of the queue.' })
  queue!: QueuedBidderDto[];
  @ApiProperty({ type: [OpenOfferDto], description: 'In a `walk-in` sale, the oldest 50.' })
  offers!: OpenOfferDto[];
  @ApiProperty() offerCount!: number;
  @ApiProperty({
    type: AwaitedSegmentDto,
    nullable: true,
    description: 'In a fixed order, the absent bidder whom the queue waits for.',
  })
  awaited!: AwaitedSegmentDto | null;
  @ApiProperty({ type: [AllocationDto], description: 'The last turns, newest first.' })
  recent!: AllocationDto[];
}

export class ExportQuery {
  @ApiPropertyOptional({ enum: ['csv', 'json'], default: 'csv' })
  @IsOptional()
  @IsIn(['csv', 'json'])
  format?: 'csv' | 'json';
}
