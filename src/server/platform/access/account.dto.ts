import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsIn, IsOptional, Matches } from 'class-validator';
import { type Role, ROLES } from './admin.js';
import { IsPassword } from './password.js';
import { USERNAME, USERNAME_RULE } from './username.js';

export class RoleDto {
  @ApiProperty({ enum: ROLES }) @IsIn(ROLES) role!: Role;
}

export class CreateAccountDto extends RoleDto {
  @ApiProperty({ description: 'Letter case does not count. It may be an email address.' })
  @Matches(USERNAME, { message: USERNAME_RULE })
  username!: string;

  @ApiPropertyOptional({ description: 'Leave it out, and send the person a sign-in link instead.' })
  @IsOptional()
  @IsPassword()
  password?: string;
}

export class AccountDto extends RoleDto {
  @ApiProperty() id!: string;
  @ApiProperty() username!: string;
  @ApiProperty() hasPassword!: boolean;
  @ApiProperty() createdAt!: Date;
}

export class AccountListDto {
  @ApiProperty({ type: [AccountDto] }) data!: AccountDto[];
}

export class SignInLinkDto {
  @ApiProperty({ description: 'Signs in once, and lets the person set a password.' }) url!: string;
  @ApiProperty() expiresAt!: Date;
}
