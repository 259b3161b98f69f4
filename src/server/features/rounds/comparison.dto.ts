import { ApiProperty } from '@nestjs/swagger';
import { AUCTION_STATUSES, type AuctionStatus } from '../../../protocol/bidder.js';
import type { BidderDebrief, ValuedBundle, WelfareFigures } from '../../../protocol/debrief.js';
import type { Goal } from '../../../rehearsal/play/goal.js';

export class WelfareDto implements WelfareFigures {
  @ApiProperty({ description: 'What the goods are worth to their buyers, less the reserves.' })
  reached!: string;
  @ApiProperty({ description: 'Of the best allocation found, with all values known.' })
  prophet!: string;
  @ApiProperty({ description: 'No allocation does better. If it is `prophet`, that is exact.' })
  prophetBound!: string;
  @ApiProperty({ description: 'Of the policy, run directly on the true values.' })
  policy!: string;
  @ApiProperty({ description: "Of the best fixed prices for the market's samples." })
  priceList!: string;
}

export class GivenBundleDto {
  @ApiProperty({ type: [String] }) items!: string[];
  @ApiProperty({ description: 'To this bidder.' }) value!: string;
}

export class ValuedBundleDto extends GivenBundleDto implements ValuedBundle {
  @ApiProperty() price!: string;
  @ApiProperty({ description: 'The value less the price.' }) gain!: string;
}

const bestChoice = {
  type: ValuedBundleDto,
  nullable: true,
  description: 'What would have gained them most in their turn. Null if they had no turn.',
};

export class ComparedBidderDto {
  @ApiProperty() bidderId!: string;
  @ApiProperty({ type: String, nullable: true }) name!: string | null;
  @ApiProperty() segment!: string;
  @ApiProperty() bought!: ValuedBundleDto;
  @ApiProperty(bestChoice) best!: ValuedBundleDto | null;
  @ApiProperty({ description: 'What the best allocation gives them.' }) prophet!: GivenBundleDto;
}

export class ComparedRevenueDto {
  @ApiProperty() reached!: string;
  @ApiProperty() priceList!: string;
}

export class FittedListDto {
  @ApiProperty({ enum: ['welfare', 'revenue'], description: "The policy's own." }) goal!: Goal;
  @ApiProperty({ type: [String], description: "For a unit of each item, in the market's order." })
  prices!: string[];
}

export class ComparisonDto {
  @ApiProperty() welfare!: WelfareDto;
  @ApiProperty() revenue!: ComparedRevenueDto;
  @ApiProperty() priceList!: FittedListDto;
  @ApiProperty({ type: [ComparedBidderDto], description: 'In the order of their turns.' })
  bidders!: ComparedBidderDto[];
}

export class RoundDto {
  @ApiProperty() auctionId!: string;
  @ApiProperty() round!: number;
  @ApiProperty({ enum: AUCTION_STATUSES }) status!: AuctionStatus;
  @ApiProperty({ type: WelfareDto, nullable: true, description: 'Null unless it has closed.' })
  welfare!: WelfareDto | null;
}

export class GainsDto {
  @ApiProperty() rounds!: number;
  @ApiProperty() gain!: string;
  @ApiProperty({ description: 'Had they made the best choice in every turn.' }) bestGain!: string;
}

export class ScoreDto extends GainsDto {
  @ApiProperty({ description: "Their bidder's id in their first round." }) playerId!: string;
  @ApiProperty({ type: String, nullable: true }) name!: string | null;
}

export class RoundsDto {
  @ApiProperty({ type: [RoundDto] }) rounds!: RoundDto[];
  @ApiProperty({ description: 'Of the closed rounds together.' }) welfare!: WelfareDto;
  @ApiProperty({ type: [ScoreDto], description: 'The highest gain first.' }) scores!: ScoreDto[];
}

export class PricePathDto {
  @ApiProperty() item!: string;
  @ApiProperty({ type: 'array', items: { type: 'string', nullable: true } })
  byTurn!: (string | null)[];
}

export class OwnTurnDto {
  @ApiProperty({ type: Number, nullable: true }) turn!: number | null;
  @ApiProperty() bought!: ValuedBundleDto;
  @ApiProperty(bestChoice) best!: ValuedBundleDto | null;
}

export class OwnTotalDto extends GainsDto {
  @ApiProperty() welfare!: WelfareDto;
}

export class DebriefDto implements BidderDebrief {
  @ApiProperty() auctionId!: string;
  @ApiProperty() round!: number;
  @ApiProperty() welfare!: WelfareDto;
  @ApiProperty() bidders!: number;
  @ApiProperty({ description: 'How many of them did not get their best choice.' }) slips!: number;
  @ApiProperty({ type: [PricePathDto], description: 'Of the items that sold most.' })
  prices!: PricePathDto[];
  @ApiProperty({ type: OwnTurnDto, nullable: true, description: 'Null if they did not take part.' })
  own!: OwnTurnDto | null;
  @ApiProperty({ description: 'Of this round and those before it.' }) total!: OwnTotalDto;
}

export class ClassLinkDto {
  @ApiProperty() token!: string;
  @ApiProperty({ description: 'It is given only once.' }) url!: string;
}
