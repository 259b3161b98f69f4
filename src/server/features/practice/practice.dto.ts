import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsInt, IsNumber, IsOptional, Max, Min } from 'class-validator';

export const MAX_SIMULATED_BIDDERS = 1000;
const MAX_THINK_SECONDS = 600;

export class SimulateBiddersDto {
  @ApiPropertyOptional({
    minimum: 1,
    maximum: MAX_SIMULATED_BIDDERS,
    description: 'Absent: enough to bring each segment up to its expected count.',
  })
  @IsOptional()
  @Max(MAX_SIMULATED_BIDDERS)
  @Min(1)
  @IsInt()
  count?: number;

  @ApiPropertyOptional({
    minimum: 0,
    maximum: MAX_THINK_SECONDS,
    description: 'The mean time to choose, 1 unless given. None takes more than half a turn.',
  })
  @IsOptional()
  @Max(MAX_THINK_SECONDS)
  @Min(0)
  @IsNumber()
  thinkSeconds?: number;
}

export class SimulatedBiddersDto {
  @ApiProperty() count!: number;
}
