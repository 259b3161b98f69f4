import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import {
  ArrayMaxSize,
  ArrayNotEmpty,
  IsBoolean,
  IsIn,
  IsInt,
  IsNumber,
  IsObject,
  IsOptional,
  IsUUID,
  Max,
  Min,
} from 'class-validator';
import type { PolicySpec } from '../../../engine/market/spec.js';
import { SALE_FORMATS, type SaleFormat } from '../../../protocol/bidder.js';
import { USUAL_CROWD_SPREAD, USUAL_THINK_TIME } from '../../../rehearsal/format-settings.js';
import type { RehearsalReport } from '../../../rehearsal/report.js';
import { RehearsalStatus } from '../../platform/database/generated/client.js';
import { ANY_OBJECTS } from '../../platform/openapi/any-object.js';
import { optionalText } from '../../platform/http/optional-text.js';

export const DEFAULT_RUNS = 200;
const MAX_RUNS = 100_000;
const MAX_POLICIES = 6;

export class MarketQuery {
  @ApiProperty() @IsUUID() marketId!: string;
}

export class CreateRehearsalDto extends MarketQuery {
  @ApiPropertyOptional({
    ...ANY_OBJECTS,
    maxItems: MAX_POLICIES,
    description: "Each as in a market file. The market's own unless given.",
  })
  @IsOptional()
  @ArrayNotEmpty()
  @ArrayMaxSize(MAX_POLICIES)
  @IsObject({ each: true })
  policies?: PolicySpec[];

  @ApiPropertyOptional({
    type: 'integer',
    maximum: MAX_RUNS,
    description: `${DEFAULT_RUNS} unless given.`,
  })
  @IsOptional()
  @IsInt()
  @Min(2)
  @Max(MAX_RUNS)
  runs?: number;

  @ApiPropertyOptional({
    description: 'The share of stored samples that play the bidders, unseen by the prices.',
  })
  @IsOptional()
  @IsNumber()
  @Min(0.01)
  @Max(0.99)
  holdout?: number;

  @ApiPropertyOptional({
    description: 'Also tries values and crowds from half to twice the guess.',
  })
  @IsOptional()
  @IsBoolean()
  whatIf?: boolean;

  @ApiPropertyOptional({
    enum: SALE_FORMATS,
    description: 'Also plays this format over a selling period, beside the others.',
  })
  @IsOptional()
  @IsIn(SALE_FORMATS)
  format?: SaleFormat;

  @ApiPropertyOptional({
    minimum: 0,
    maximum: 1,
    description: `The share of that period for which a bidder holds an offer. ${USUAL_THINK_TIME} unless given.`,
  })
  @IsOptional()
  @IsNumber()
  thinkTime?: number;

  @ApiPropertyOptional({
    minimum: 0,
    maximum: 1,
    description: `How far the number who come strays from that expected, either way, as a share. ${USUAL_CROWD_SPREAD} unless given.`,
  })
  @IsOptional()
  @IsNumber()
  crowdSpread?: number;
}

export class RehearsalSummaryDto {
  @ApiProperty() id!: string;
  @ApiProperty() marketId!: string;
  @ApiProperty({ enum: Object.values(RehearsalStatus) }) status!: RehearsalStatus;
  @ApiProperty({ description: 'From 0 to 1.' }) progress!: number;
  @ApiProperty({ ...ANY_OBJECTS }) policies!: PolicySpec[];
  @ApiProperty() runs!: number;
  @ApiProperty({ type: Number, nullable: true }) holdout!: number | null;
  @ApiProperty() whatIf!: boolean;
  @ApiProperty({ enum: SALE_FORMATS, nullable: true }) format!: SaleFormat | null;
  @ApiProperty({ type: Number, nullable: true }) thinkTime!: number | null;
  @ApiProperty({ type: Number, nullable: true }) crowdSpread!: number | null;
  @ApiProperty({ ...optionalText, description: 'Why it failed.' })
  error!: string | null;
  @ApiProperty() createdAt!: Date;
}

export class RehearsalDto extends RehearsalSummaryDto {
  @ApiProperty({ description: 'Whether the market or its samples have changed since.' })
  outdated!: boolean;

  @ApiProperty({
    ...ANY_OBJECTS,
    nullable: true,
    description: 'Once done, one for each policy, as `sibyl simulate --json` prints it.',
  })
  reports!: RehearsalReport[] | null;
}

export class RehearsalListDto {
  @ApiProperty({ type: [RehearsalSummaryDto], description: 'The latest 100, newest first.' })
  data!: RehearsalSummaryDto[];
}
