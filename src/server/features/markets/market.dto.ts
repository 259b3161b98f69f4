import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsObject, IsOptional, IsString } from 'class-validator';
import type { MarketSpec } from '../../../engine/market/spec.js';
import type { Suggestions } from '../../../engine/market/suggestions.js';
import type { PolicyDescription } from '../../../engine/versions/policy-table.js';
import { ANY_OBJECT } from '../../platform/openapi/any-object.js';
import { optionalText } from '../../platform/http/optional-text.js';

const SPEC = {
  description: 'As in a market file. Inline samples become sample sets, which it then names.',
  ...ANY_OBJECT,
};

export class SaveMarketDto {
  @ApiProperty(SPEC) @IsObject() spec!: object;
}

/** Has one of its two keys. */
export class CreateMarketDto {
  @ApiPropertyOptional(SPEC) @IsOptional() @IsObject() spec?: object;

  @ApiPropertyOptional({ description: 'The id of an example to start from, in place of `spec`.' })
  @IsOptional()
  @IsString()
  example?: string;
}

export class MenuQuery {
  @ApiPropertyOptional({ description: 'The first in the order, or in the list, unless given.' })
  @IsOptional()
  @IsString()
  segment?: string;
}

export class MarketSummaryDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ description: 'The kind of its policy.' }) policy!: string;
  @ApiProperty() itemCount!: number;
  @ApiProperty() expectedBidders!: number;
  @ApiProperty() updatedAt!: Date;
}

export class MarketDto extends MarketSummaryDto {
  @ApiProperty({ ...ANY_OBJECT, description: 'Ready to be the `market` of a new auction.' })
  spec!: MarketSpec;
}

export class MarketListDto {
  @ApiProperty({ type: [MarketSummaryDto] }) data!: MarketSummaryDto[];
}

export class MarketWarningsDto {
  @ApiProperty({ type: [String] }) warnings!: string[];
}

class ReserveDto {
  @ApiProperty() id!: string;
  @ApiProperty() reserve!: number;
}

export class SuggestionsDto implements Suggestions {
  @ApiProperty({ type: [ReserveDto], description: "About half of each item's typical bid." })
  reserves!: ReserveDto[];
  @ApiProperty({ description: 'For `pricing.step`.' }) step!: number;
}

class OpeningOptionDto {
  @ApiProperty({ type: [String] }) items!: string[];
  @ApiProperty({ example: '62.50' }) price!: string;
  @ApiProperty({ description: 'The chance that the bidder takes it.' }) odds!: number;
}

export class OpeningMenuDto {
  @ApiProperty() segment!: string;
  @ApiProperty({ description: 'The policy that ran, which `auto` chooses.' }) policy!: string;
  @ApiProperty(optionalText) currency!: string | null;
  @ApiProperty() decimals!: number;
  @ApiProperty({ type: [OpeningOptionDto] }) options!: OpeningOptionDto[];
  @ApiProperty({ description: 'Whether bundles that are not listed have a price.' })
  quotes!: boolean;
  @ApiProperty({ type: [String] }) warnings!: string[];
}

class ExampleDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty() summary!: string;
}

export class ExampleListDto {
  @ApiProperty({ type: [ExampleDto] }) data!: ExampleDto[];
}

class PolicyDto implements PolicyDescription {
  @ApiProperty() kind!: string;
  @ApiProperty() title!: string;
  @ApiProperty() summary!: string;
  @ApiProperty({ enum: ['seller', 'guarantee'] }) group!: 'seller' | 'guarantee';
  @ApiProperty({ ...ANY_OBJECT, description: 'A JSON Schema of the keys beside `kind`.' })
  options!: Record<string, unknown>;
}

export class PolicyListDto {
  @ApiProperty({ type: [PolicyDto] }) data!: PolicyDto[];
}
