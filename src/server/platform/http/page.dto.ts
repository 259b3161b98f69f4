import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsInt, IsOptional, Matches, Max, Min } from 'class-validator';
import { optionalText } from './optional-text.js';

const PAGE_SIZE = 200;
const MAX_PAGE_SIZE = 1000;

export class PageSizeQuery {
  @ApiPropertyOptional({ type: Number, minimum: 1, maximum: MAX_PAGE_SIZE, default: PAGE_SIZE })
  @Type(() => Number)
  @Max(MAX_PAGE_SIZE)
  @Min(1)
  @IsInt()
  limit: number = PAGE_SIZE;
}

export class PageQuery extends PageSizeQuery {
  @ApiPropertyOptional({ description: 'The `nextCursor` of the page before.' })
  @IsOptional()
  @Matches(/^\d{0,9}$/, { message: '$property must be the nextCursor of an earlier page' })
  cursor?: string;
}

export class PageDto {
  @ApiProperty({ ...optionalText, description: 'Null on the last page.' })
  nextCursor!: string | null;
}

/** Makes a page of `rows`, which were read with one to spare to learn if more follow. */
export function pageOf<Row, Shown>(
  rows: Row[],
  limit: number,
  cursorOf: (row: Row) => string | number,
  show: (row: Row) => Shown,
): PageDto & { data: Shown[] } {
  return {
    data: rows.slice(0, limit).map(show),
    nextCursor: rows.length > limit ? String(cursorOf(rows[limit - 1])) : null,
  };
}
