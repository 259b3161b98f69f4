import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsOptional, IsString } from 'class-validator';
import { RoleDto } from './account.dto.js';
import type { Admin } from './admin.js';
import { IsPassword } from './password.js';

export class SignInDto {
  @ApiProperty() @IsString() username!: string;
  @ApiProperty() @IsString() password!: string;
}

export class UseSignInLinkDto {
  @ApiProperty({ description: 'What follows `#token=` in the link.' }) @IsString() token!: string;
}

export class SetPasswordDto {
  @ApiProperty() @IsPassword() password!: string;

  @ApiPropertyOptional({ description: 'Needed unless the session has `mayResetPassword`.' })
  @IsOptional()
  @IsString()
  currentPassword?: string;
}

export class SessionDto extends RoleDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ enum: ['account', 'token'] }) kind!: Admin['kind'];
  @ApiProperty() hasPassword!: boolean;

  @ApiProperty({ description: 'True after a sign-in link, until a password has been set.' })
  mayResetPassword!: boolean;
}
