import { applyDecorators } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { Transform, Type } from 'class-transformer';
import {
  IsBoolean,
  IsIn,
  IsInt,
  IsOptional,
  IsString,
  IsUUID,
  Matches,
  Max,
  Min,
} from 'class-validator';
import { FILE_CHOICES, type FileChoice } from '../../../engine/market/file-options.js';
import { LAST_SALE_LIMITS, MARKET_LIMITS } from '../../../engine/market/limits.js';
import { MAX_DECIMALS } from '../../../engine/market/money.js';
import type { ReadOptions } from '../../../formats/samples/report/sample-file.js';
import { IsName } from '../../platform/http/is-name.decorator.js';

const WIDE_KINDS = ['additive', 'unitDemand'] as const;
const DECIMAL_MARKS = ['point', 'comma'] as const;
const COLUMN = { description: 'A header name. Empty says that there is no such column.' };

/** A key that is given once comes as itself, and not as a list. */
const AsList = (): PropertyDecorator => Transform(({ value }) => [value].flat());

const Texts = (description: string): PropertyDecorator =>
  applyDecorators(
    ApiPropertyOptional({ type: [String], description }),
    IsOptional(),
    AsList(),
    IsString({ each: true }),
  );

const Rows = (description: string): PropertyDecorator =>
  applyDecorators(
    ApiPropertyOptional({ type: [Number], description }),
    IsOptional(),
    AsList(),
    Matches(/^[1-9]\d{0,8}$/, { each: true, message: 'each must be the number of a row' }),
  );

const Choice = (key: FileChoice): PropertyDecorator => {
  const { values, about } = FILE_CHOICES[key];
  return applyDecorators(
    ApiPropertyOptional({ type: String, enum: values, description: `${about}.` }),
    IsOptional(),
    IsIn(values),
  );
};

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
  @ApiPropertyOptional(COLUMN) @IsOptional() @IsString() quantityColumn?: string;
  @ApiPropertyOptional(COLUMN) @IsOptional() @IsString() orderColumn?: string;
  @ApiPropertyOptional(COLUMN) @IsOptional() @IsString() statusColumn?: string;
  @ApiPropertyOptional(COLUMN) @IsOptional() @IsString() surnameColumn?: string;
  @ApiPropertyOptional(COLUMN) @IsOptional() @IsString() budgetColumn?: string;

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

  @Texts('Columns that are not read.') ignoreColumns?: string[];
  @Texts('Columns that are items, whatever they look like.') itemColumns?: string[];
  @Rows('Rows to leave out.') ignoreRows?: number[];
  @Rows('Rows that only look like totals.') keepRows?: number[];

  @Texts('Keeps only the rows that match each `COLUMN=VALUE`.')
  @Matches(/^[^=]+=/, { each: true, message: 'each must be a column, an equals sign and a value' })
  where?: string[];

  @Choice('secondRow') secondRow?: ReadOptions['secondRow'];
  @Choice('amountPer') amountPer?: ReadOptions['amountPer'];
  @Choice('orders') orders?: ReadOptions['orders'];
  @Choice('joinedNames') joinedNames?: ReadOptions['joinedNames'];
  @Choice('bidderCase') bidderCase?: ReadOptions['bidderCase'];
  @Choice('blankBidder') blankBidder?: ReadOptions['blankBidder'];
  @Choice('hidden') hidden?: ReadOptions['hidden'];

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
