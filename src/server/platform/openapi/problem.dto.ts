import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { ErrorCode, ProblemDetails } from '../../../protocol/errors.js';

export class ProblemDto implements ProblemDetails {
  @ApiProperty({ example: 'urn:sibyl:error:invalid_input' }) type!: string;
  @ApiProperty() title!: string;
  @ApiProperty({ example: 400 }) status!: number;

  @ApiProperty({ type: String, description: 'Never changes. docs/api.md lists the codes.' })
  code!: ErrorCode;

  @ApiProperty({ description: 'For people. Its wording may change.' }) detail!: string;
  @ApiPropertyOptional({ example: 'segments[0].count' }) place?: string;
  @ApiPropertyOptional({ description: "The request's id in the log." }) requestId?: string;
}
