import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import {
  ArrayMaxSize,
  ArrayNotEmpty,
  IsArray,
  IsBoolean,
  IsInt,
  IsObject,
  IsOptional,
  IsString,
  Length,
  Matches,
  Max,
  Min,
  ValidateNested,
} from 'class-validator';
import { BIDDER_STATUSES, type BidderStatus } from '../../../protocol/bidder.js';
import { NAME, NAME_RULE } from '../../../protocol/people.js';
import { PageDto, PageQuery } from '../../platform/http/page.dto.js';
import { optionalText } from '../../platform/http/optional-text.js';
import { PersonDto } from './person.dto.js';

const MAX_INVITATIONS_AT_ONCE = 10_000;

export class InviteDto {
  @ApiProperty()
  @IsString()
  segment!: string;

  @ApiPropertyOptional({
    minimum: 1,
    maximum: MAX_INVITATIONS_AT_ONCE,
    description: '1 unless given.',
  })
  @IsOptional()
  @Max(MAX_INVITATIONS_AT_ONCE)
  @Min(1)
  @IsInt()
  count?: number;

  @ApiPropertyOptional({
    type: [String],
    description: 'One invitation a name, in place of `count`.',
  })
  @IsOptional()
  @Matches(NAME, { each: true, message: `every name ${NAME_RULE}` })
  @ArrayMaxSize(MAX_INVITATIONS_AT_ONCE)
  @ArrayNotEmpty()
  @IsArray()
  names?: string[];

  @ApiPropertyOptional({
    type: [PersonDto],
    description:
      'One invitation a person, in place of `names`. An address that is invited already keeps its invitation, and gets a further link to it.',
  })
  @IsOptional()
  @ValidateNested({ each: true })
  @IsObject({ each: true })
  @ArrayMaxSize(MAX_INVITATIONS_AT_ONCE)
  @ArrayNotEmpty()
  @IsArray()
  @Type(() => PersonDto)
  people?: PersonDto[];

  @ApiPropertyOptional({ description: 'Mail their link to each of `people` who has an address.' })
  @IsOptional()
  @IsBoolean()
  send?: boolean;
}

export class IssuedInvitationDto {
  @ApiProperty() bidderId!: string;
  @ApiProperty() segment!: string;
  @ApiProperty(optionalText) name!: string | null;
  @ApiProperty(optionalText) email!: string | null;
  @ApiProperty({ description: 'False for someone who was invited already.' }) isNew!: boolean;
  @ApiProperty({ description: 'Shown only now: the server keeps its hash.' }) token!: string;
  @ApiProperty() url!: string;
}

export class IssuedInvitationsDto {
  @ApiProperty({ type: [IssuedInvitationDto] }) data!: IssuedInvitationDto[];
}

export class InvitationDto {
  @ApiProperty() bidderId!: string;
  @ApiProperty() segment!: string;
  @ApiProperty(optionalText) name!: string | null;
  @ApiProperty(optionalText) email!: string | null;
  @ApiProperty({ enum: BIDDER_STATUSES }) status!: BidderStatus;
  @ApiProperty() online!: boolean;
  @ApiProperty({ description: 'Their turn ran out or was skipped, or their order is void.' })
  mayHaveAnotherTurn!: boolean;
  @ApiProperty() revoked!: boolean;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
}

export class InvitationsQuery extends PageQuery {
  @ApiPropertyOptional({ description: 'Part of a name or an address, or the start of an id.' })
  @IsOptional()
  @Length(0, 200)
  @IsString()
  search?: string;
}

export class InvitationPageDto extends PageDto {
  @ApiProperty({ type: [InvitationDto] }) data!: InvitationDto[];
  @ApiProperty() total!: number;
}

export class MailedDto {
  @ApiProperty({ description: 'How many mails were queued.' }) mailed!: number;
}
