import { ApiProperty, ApiPropertyOptional, OmitType } from '@nestjs/swagger';
import type { SoldLine } from '../../../engine/market/last-sale.js';
import type {
  Findings,
  ReadSale,
  RowProblem,
} from '../../../formats/samples/report/sample-file.js';
import { SampleSetListDto, SurveyDto } from './sample-set.dto.js';
import { ReadQuery } from './upload-query.dto.js';

const LAYOUTS = ['long', 'wide', 'indicator', 'cats', 'sats', 'valuations', 'price-list'];

class ColumnRolesDto {
  @ApiPropertyOptional() bidder?: string;
  @ApiPropertyOptional() items?: string;
  @ApiPropertyOptional() value?: string;
  @ApiPropertyOptional() weight?: string;
  @ApiPropertyOptional() sold?: string;
  @ApiPropertyOptional() available?: string;
  @ApiPropertyOptional() quantity?: string;
  @ApiPropertyOptional() order?: string;
  @ApiPropertyOptional() status?: string;
  @ApiPropertyOptional() surname?: string;
  @ApiPropertyOptional() budget?: string;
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

export class FileAnswerDto extends OmitType(ReadQuery, ['fileName']) {}

class FileChoiceDto {
  @ApiProperty() label!: string;
  @ApiProperty({ description: 'Add these to the query to make this choice. Lists add up.' })
  query!: FileAnswerDto;
  @ApiProperty({ description: 'Whether the file was read so.' }) assumed!: boolean;
}

export class FileQuestionDto {
  @ApiProperty({ description: 'What is in doubt, and what was done meanwhile.' }) text!: string;
  @ApiProperty({ type: [String] }) columns!: string[];
  @ApiProperty({ type: [Number] }) rows!: number[];
  @ApiProperty({ type: [FileChoiceDto] }) choices!: FileChoiceDto[];
}

const WARNINGS = {
  type: String,
  isArray: true,
  description: 'The text of each question is among them.',
};
const QUESTIONS = {
  type: FileQuestionDto,
  isArray: true,
  description: 'Guesses that the file does not support.',
};

export class UploadedDto extends SampleSetListDto {
  @ApiProperty(WARNINGS) warnings!: string[];
  @ApiProperty(QUESTIONS) questions!: FileQuestionDto[];
}

export class UploadPreviewDto implements Omit<Findings, 'questions'> {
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
  @ApiProperty(WARNINGS) warnings!: string[];
  @ApiProperty(QUESTIONS) questions!: FileQuestionDto[];
  @ApiProperty({ type: [SegmentSizeDto] }) segments!: SegmentSizeDto[];
  @ApiProperty({ type: SurveyDto, nullable: true, description: 'Without the bad rows.' })
  survey!: SurveyDto | null;
  @ApiPropertyOptional({ description: 'Only for a price list.' }) lastSale?: LastSaleDto;
}
