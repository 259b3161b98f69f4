import { ApiProperty } from '@nestjs/swagger';
import { IsName } from '../http/is-name.decorator.js';
import { RoleDto } from './account.dto.js';

export class CreateApiTokenDto extends RoleDto {
  @ApiProperty({ example: 'Invoicing' }) @IsName() name!: string;
}

export class ApiTokenDto extends CreateApiTokenDto {
  @ApiProperty() id!: string;
  @ApiProperty() createdBy!: string;
  @ApiProperty() createdAt!: Date;

  @ApiProperty({ type: Date, nullable: true, description: 'To the minute.' })
  lastUsedAt!: Date | null;
}

export class NewApiTokenDto extends ApiTokenDto {
  @ApiProperty({ description: 'Shown this once: only its hash is stored.' }) token!: string;
}

export class ApiTokenListDto {
  @ApiProperty({ type: [ApiTokenDto] }) data!: ApiTokenDto[];
}
