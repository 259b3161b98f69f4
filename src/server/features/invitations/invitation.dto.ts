import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import {
  ArrayMaxSize,
  ArrayNotEmpty,
  IsArray,
  IsInt,
  IsOptional,
  IsString,
  Length,
  Matches,
  Max,
  Min,
} from 'class-validator';
import {
  AUCTION_STATUSES,
  BIDDER_STATUSES,
  type AuctionStatus,
  type BidderStatus,
  type JoinLinkPreview,
} from '../../../protocol/bidder.js';
import { PageDto, PageQuery } from '../../platform/http/page.dto.js';

const MAX_INVITATIONS_AT_ONCE = 10_000;
const MAX_LINK_CAP = 1_000_000;
const NAME = /^[^\p{Cc}\p{Cs}]{1,200}$/u;
const NAME_RULE = 'must be one line of 1 to 200 characters';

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
  @Matches(NAME, { each: true, message: `each ${NAME_RULE}` })
  @ArrayMaxSize(MAX_INVITATIONS_AT_ONCE)
  @ArrayNotEmpty()
  @IsArray()
  names?: string[];
}

export class IssuedInvitationDto {
  @ApiProperty() bidderId!: string;
  @ApiProperty() segment!: string;
  @ApiProperty({ type: String, nullable: true }) name!: string | null;
  @ApiProperty({ description: 'Shown only now: the server keeps its hash.' }) token!: string;
  @ApiProperty() url!: string;
}

export class IssuedInvitationsDto {
  @ApiProperty({ type: [IssuedInvitationDto] }) data!: IssuedInvitationDto[];
}

export class InvitationDto {
  @ApiProperty() bidderId!: string;
  @ApiProperty() segment!: string;
  @ApiProperty({ type: String, nullable: true }) name!: string | null;
  @ApiProperty({ enum: BIDDER_STATUSES }) status!: BidderStatus;
  @ApiProperty() revoked!: boolean;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
}

export class InvitationsQuery extends PageQuery {
  @ApiPropertyOptional({ description: 'Part of a name in any letter case, or the start of an id.' })
  @IsOptional()
  @Length(0, 200)
  @IsString()
  search?: string;
}

export class InvitationPageDto extends PageDto {
  @ApiProperty({ type: [InvitationDto] }) data!: InvitationDto[];
  @ApiProperty() total!: number;
}

export class CreateJoinLinkDto {
  @ApiProperty()
  @IsString()
  segment!: string;

  @ApiProperty({ minimum: 1, maximum: MAX_LINK_CAP, description: 'How many bidders may use it.' })
  @Max(MAX_LINK_CAP)
  @Min(1)
  @IsInt()
  cap!: number;
}

export class JoinLinkDto {
  @ApiProperty() id!: string;
  @ApiProperty() segment!: string;
  @ApiProperty() cap!: number;
  @ApiProperty() used!: number;
  @ApiProperty() revoked!: boolean;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
}

export class IssuedJoinLinkDto extends JoinLinkDto {
  @ApiProperty({ description: 'Shown only now: the server keeps its hash.' }) token!: string;
  @ApiProperty() url!: string;
}

export class JoinLinksDto {
  @ApiProperty({ type: [JoinLinkDto] }) data!: JoinLinkDto[];
}

export class JoinTokenDto {
  @ApiProperty({ description: 'What follows the # in the join link.' })
  @Length(1, 200)
  @IsString()
  token!: string;
}

export class RedeemJoinLinkDto extends JoinTokenDto {
  @ApiPropertyOptional({ description: 'Shown to the seller.' })
  @IsOptional()
  @Matches(NAME, { message: `$property ${NAME_RULE}` })
  name?: string;
}

export class RedeemedJoinLinkDto {
  @ApiProperty() token!: string;
  @ApiProperty() url!: string;
}

export class JoinLinkPreviewDto implements JoinLinkPreview {
  @ApiProperty() auctionId!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ enum: AUCTION_STATUSES }) status!: AuctionStatus;
  @ApiProperty() placesLeft!: number;
}
