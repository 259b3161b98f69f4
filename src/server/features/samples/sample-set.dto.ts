import { ApiProperty, ApiPropertyOptional, PartialType } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsArray, IsInt, IsOptional, IsUUID, Min } from 'class-validator';
import type { Histogram } from '../../../engine/market/histogram.js';
import type { Survey } from '../../../engine/market/survey.js';
import { IsName } from '../../platform/http/is-name.decorator.js';
import { ANY_OBJECTS } from '../../platform/openapi/any-object.js';

export class CreateSampleSetDto {
  @ApiProperty()
  @IsName()
  name!: string;

  @ApiProperty({
    ...ANY_OBJECTS,
    description: 'Valuations as in a market file. Their amounts may be random.',
  })
  @IsArray()
  samples!: unknown[];
}

export class EditSampleSetDto extends PartialType(CreateSampleSetDto, {
  skipNullProperties: false,
}) {}

export class FromAuctionDto {
  @ApiProperty()
  @IsUUID()
  auctionId!: string;

  @ApiProperty({ description: "With several segments, each segment's id is added to it." })
  @IsName()
  name!: string;
}

export class VersionQuery {
  @ApiPropertyOptional({ type: 'integer', description: 'The newest unless given.' })
  @IsOptional()
  @Type(() => Number)
  @IsInt()
  @Min(1)
  version?: number;
}

export class HistogramDto implements Histogram {
  @ApiProperty({ type: [String] }) items!: string[];
  @ApiProperty({
    description: 'The share of bidders who bid on the bundle, or value each of its items.',
  })
  interested!: number;
  @ApiProperty({ description: 'Among those who are interested.' }) median!: number;
  @ApiProperty() from!: number;
  @ApiProperty() binWidth!: number;
  @ApiProperty({ type: [Number], description: 'Shares of all bidders.' }) bins!: number[];
  @ApiProperty({ description: 'Whether the last bin also holds higher values.' })
  openEnded!: boolean;
}

export class SurveyDto implements Survey {
  @ApiProperty({ description: 'The number of valuations.' }) count!: number;
  @ApiProperty({ description: 'Whether any amount is random.' }) random!: boolean;
  @ApiProperty({ description: 'The fewest that a market needs for these samples.' })
  decimals!: number;
  @ApiProperty({ type: [String] }) items!: string[];
  @ApiProperty() bundleCount!: number;
  @ApiProperty({ type: [HistogramDto], description: 'For the bundles named most often.' })
  histograms!: HistogramDto[];
}

export class SampleSetVersionDto {
  @ApiProperty() version!: number;
  @ApiProperty({ description: 'Where the samples came from.' }) source!: string;
  @ApiProperty({ description: 'The number of valuations.' }) count!: number;
  @ApiProperty({ description: 'Whether any amount is random.' }) random!: boolean;
  @ApiProperty() createdAt!: Date;
}

export class SampleSetSummaryDto extends SampleSetVersionDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
}

export class SampleSetListDto {
  @ApiProperty({ type: [SampleSetSummaryDto] }) data!: SampleSetSummaryDto[];
}

export class MarketNameDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
}

export class SampleSetDto extends SampleSetSummaryDto {
  @ApiProperty() survey!: SurveyDto;
  @ApiProperty({ type: [SampleSetVersionDto], description: 'Newest first.' })
  versions!: SampleSetVersionDto[];
  @ApiProperty({ type: [MarketNameDto], description: 'The saved markets that use it.' })
  markets!: MarketNameDto[];
}
