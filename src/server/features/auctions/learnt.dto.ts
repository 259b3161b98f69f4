import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { Learnt } from '../../../engine/learning/findings.js';

export class LearntRangeDto {
  @ApiProperty() likely!: number;
  @ApiProperty({ description: 'With `high`, holds the true figure about nine times in ten.' })
  low!: number;
  @ApiProperty() high!: number;
}

export class LearntLevelDto extends LearntRangeDto {
  @ApiProperty() id!: string;
}

export class LearntCrowdDto extends LearntRangeDto {
  @ApiProperty({ description: "The market's own count." }) expected!: number;
}

export class LearntDto implements Learnt {
  @ApiProperty({ description: 'The choices that this rests on.' }) answers!: number;
  @ApiProperty({ description: 'A factor on the samples: 0.75 is a quarter less.' })
  values!: LearntRangeDto;
  @ApiProperty({ type: [LearntLevelDto] }) items!: LearntLevelDto[];
  @ApiProperty({ type: [LearntLevelDto] }) segments!: LearntLevelDto[];
  @ApiPropertyOptional({ description: 'Bidders in all, in a running sale with a closing time.' })
  bidders?: LearntCrowdDto;
}
