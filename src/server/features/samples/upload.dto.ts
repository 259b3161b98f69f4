import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { Transform, Type } from 'class-transformer';
import { IsBoolean, IsIn, IsInt, IsOptional, IsString, IsUUID, Max, Min } from 'class-validator';
import type { SoldLine } from '../../../engine/market/last-sale.js';
import { LAST_SALE_LIMITS, MARKET_LIMITS } from '../../../engine/market/limits.js';
import { MAX_DECIMALS } from '../../../engine/market/money.js';
import type {
  Findings,
  ReadOptions,
  ReadSale,
  RowProblem,
} from '../../../formats/samples/report/sample-file.js';
import { IsName } from '../../platform/http/is-name.decorator.js';
import { SurveyDto } from './sample-set.dto.js';

const WIDE_KINDS = ['additive', 'unitDemand'] as const;
const DECIMAL_MARKS = ['point', 'comma'] as const;
const LAYOUTS = ['long', 'wide', 'indicator', 'cats', 'sats', 'valuations', 'price-list'];
const COLUMN = { description: 'A header name. Empty says that there is no such column.' };

export class FileQuery {
  @ApiProperty({ description: 'For messages only: the server opens no path.' })
  @IsName()
  fileName!: string;
}

/** Corrections to how a sample file is read. Whatever is absent is recognised from the file. */
export class ReadQuery extends FileQuery {
  @ApiPropertyOptional(COLUMN) @IsOptional() @IsString() bidderColumn?: string;
  @ApiPropertyOptional(COLUMN) @IsOptional() @IsString() itemsColumn?: string;
  @ApiPropertyOptional(COLUMN) @IsOptional() @IsString() valueColumn?: string;
  @ApiPropertyOptional(COLUMN) @IsOptional() @IsString() weightColumn?: string;

  @ApiPropertyOptional({ description: 'A header name reads a price list. Empty reads bids.' })
  @IsOptional()
  @IsString()
  soldColumn?: string;

  @ApiPropertyOptional(COLUMN) @IsOptional() @IsString() availableColumn?: string;

  @ApiPropertyOptional({
    type: 'integer',
    description: 'For a price list: how many people looked.',
  })
  @IsOptional()
  @Type(() => Number)
  @IsInt()
  @Min(1)
  @Max(MARKET_LIMITS.bidders)
  visitors?: number;

  @ApiPropertyOptional({
    description: 'For a price list: how widely values vary. 0.5 unless given.',
  })
  @IsOptional()
  @Type(() => Number)
  @Min(LAST_SALE_LIMITS.leastSpread)
  @Max(LAST_SALE_LIMITS.spread)
  spread?: number;

  @ApiPropertyOptional({ description: 'Makes a sample set for each value in this column.' })
  @IsOptional()
  @IsString()
  segmentColumn?: string;

  @ApiPropertyOptional({ type: [String] })
  @IsOptional()
  @Transform(({ value }) => [value].flat())
  @IsString({ each: true })
  ignoreColumns?: string[];

  @ApiPropertyOptional({ enum: WIDE_KINDS, description: 'Reads a row a bidder, a column an item.' })
  @IsOptional()
  @IsIn(WIDE_KINDS)
  as?: (typeof WIDE_KINDS)[number];

  @ApiPropertyOptional() @IsOptional() @IsString() sheet?: string;
  @ApiPropertyOptional({ example: 'windows-1252' }) @IsOptional() @IsString() encoding?: string;

  @ApiPropertyOptional({ enum: DECIMAL_MARKS, description: 'Settles amounts such as `1,200`.' })
  @IsOptional()
  @IsIn(DECIMAL_MARKS)
  decimalMark?: (typeof DECIMAL_MARKS)[number];

  @ApiPropertyOptional({ type: 'integer', description: 'Rounds amounts to so many decimals.' })
  @IsOptional()
  @Type(() => Number)
  @IsInt()
  @Min(0)
  @Max(MAX_DECIMALS)
  roundTo?: number;
}

export class UploadQuery extends ReadQuery {
  @ApiPropertyOptional({ description: "The file's name unless given." })
  @IsOptional()
  @IsName()
  name?: string;

  @ApiPropertyOptional({ description: 'Adds a version to this sample set instead of making one.' })
  @IsOptional()
  @IsUUID()
  sampleSetId?: string;

  @ApiPropertyOptional({ description: 'Leaves out the rows that cannot be read.' })
  @IsOptional()
  @Transform(({ value }) => (value === 'true' || value === 'false' ? value === 'true' : value))
  @IsBoolean()
  skipBadRows?: boolean;
}

export function readOptionsOf(query: UploadQuery): ReadOptions {
  const { ignoreColumns, segmentColumn, as, sheet, encoding, decimalMark, skipBadRows } = query;
  return {
    ...{ ignoreColumns, segmentColumn, as, sheet, encoding, decimalMark, skipBadRows },
    name: query.fileName,
    columns: {
      bidder: query.bidderColumn,
      items: query.itemsColumn,
      value: query.valueColumn,
      weight: query.weightColumn,
      sold: query.soldColumn,
      available: query.availableColumn,
    },
    visitors: query.visitors,
    spread: query.spread,
    decimals: query.roundTo,
    round: query.roundTo !== undefined,
  };
}

class ColumnRolesDto {
  @ApiPropertyOptional() bidder?: string;
  @ApiPropertyOptional() items?: string;
  @ApiPropertyOptional() value?: string;
  @ApiPropertyOptional() weight?: string;
  @ApiPropertyOptional() sold?: string;
  @ApiPropertyOptional() available?: string;
}

class PreviewRowDto {
  @ApiProperty() row!: number;
  @ApiProperty({ type: [String] }) cells!: string[];
}

class PreviewTableDto {
  @ApiProperty({ type: [String], description: 'Empty unless the file is a table.' })
  header!: string[];
  @ApiProperty({ type: [PreviewRowDto] }) rows!: PreviewRowDto[];
}

class RowProblemDto {
  @ApiProperty() row!: number;
  @ApiProperty() reason!: string;
  @ApiPropertyOptional({ enum: ['decimalMark', 'round'], description: 'What would settle it.' })
  fix?: RowProblem['fix'];
}

class SegmentSizeDto {
  @ApiProperty() id!: string;
  @ApiProperty() count!: number;
}

class SoldLineDto implements SoldLine {
  @ApiProperty({ type: [String] }) items!: string[];
  @ApiProperty() price!: number;
  @ApiProperty() sold!: number;
  @ApiPropertyOptional({ description: 'Those sold included.' }) available?: number;
  @ApiPropertyOptional() soldOut?: boolean;
}

class LastSaleDto implements ReadSale {
  @ApiProperty({ type: [SoldLineDto] }) lines!: SoldLineDto[];
  @ApiProperty() visitors!: number;
  @ApiProperty({ description: 'Whether `visitors` is a guess, for want of a head count.' })
  visitorsAssumed!: boolean;
  @ApiProperty() spread!: number;
  @ApiPropertyOptional({ description: 'Where the file shows it.' }) currency?: string;
}

export class UploadPreviewDto implements Findings {
  @ApiProperty({ enum: LAYOUTS, nullable: true }) layout!: Findings['layout'];
  @ApiProperty() columns!: ColumnRolesDto;
  @ApiProperty() preview!: PreviewTableDto;
  @ApiProperty({ type: [String] }) sheets!: string[];
  @ApiProperty({ type: String, nullable: true }) guessedEncoding!: string | null;
  @ApiProperty({ type: [RowProblemDto], description: 'The first 1,000 of `problemCount`.' })
  problems!: RowProblemDto[];
  @ApiProperty() problemCount!: number;
  @ApiProperty({ type: String, nullable: true, description: 'Why the file gives no samples.' })
  error!: string | null;
  @ApiProperty({ type: [String] }) warnings!: string[];
  @ApiProperty({ type: [SegmentSizeDto] }) segments!: SegmentSizeDto[];
  @ApiProperty({ type: SurveyDto, nullable: true, description: 'Without the bad rows.' })
  survey!: SurveyDto | null;
  @ApiPropertyOptional({ description: 'Only for a price list.' }) lastSale?: LastSaleDto;
}
