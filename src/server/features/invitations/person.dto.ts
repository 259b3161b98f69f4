import { applyDecorators } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { IsOptional, Matches } from 'class-validator';
import { EMAIL, EMAIL_RULE, NAME, NAME_RULE, plainEmail } from '../../../protocol/people.js';
import { optionalText } from '../../platform/http/optional-text.js';

export const IsPersonName = (): PropertyDecorator =>
  Matches(NAME, { message: `$property ${NAME_RULE}` });

export const IsAddress = (): PropertyDecorator =>
  applyDecorators(
    Transform(({ value }: { value: unknown }) =>
      typeof value === 'string' ? plainEmail(value) : value,
    ),
    Matches(EMAIL, { message: `$property ${EMAIL_RULE}` }),
  );

export class PersonDto {
  @ApiPropertyOptional(optionalText)
  @IsOptional()
  @IsPersonName()
  name?: string | null;

  @ApiPropertyOptional({ ...optionalText, description: 'Kept in lower case.' })
  @IsOptional()
  @IsAddress()
  email?: string | null;
}

export class AddressDto {
  @ApiProperty()
  @IsAddress()
  email!: string;
}
