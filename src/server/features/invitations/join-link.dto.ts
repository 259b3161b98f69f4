import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsBoolean, IsInt, IsOptional, IsString, Length, Max, Min } from 'class-validator';
import {
  AUCTION_STATUSES,
  type AuctionStatus,
  type JoinLinkPreview,
} from '../../../protocol/bidder.js';
import { IsAddress, IsPersonName } from './person.dto.js';

const MAX_LINK_CAP = 1_000_000;

export class CreateJoinLinkDto {
  @ApiProperty()
  @IsString()
  segment!: string;

  @ApiProperty({ minimum: 1, maximum: MAX_LINK_CAP, description: 'How many bidders may use it.' })
  @Max(MAX_LINK_CAP)
  @Min(1)
  @IsInt()
  cap!: number;

  @ApiPropertyOptional({
    description: 'Require a name and an address. Where mail is set up, the address is confirmed.',
  })
  @IsOptional()
  @IsBoolean()
  asksWho?: boolean;
}

export class JoinLinkDto {
  @ApiProperty() id!: string;
  @ApiProperty() segment!: string;
  @ApiProperty() cap!: number;
  @ApiProperty() used!: number;
  @ApiProperty() asksWho!: boolean;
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
  @IsPersonName()
  name?: string;

  @ApiPropertyOptional({ description: 'An address has one place in an auction.' })
  @IsOptional()
  @IsAddress()
  email?: string;

  @ApiPropertyOptional({
    minLength: 20,
    maxLength: 200,
    description:
      'A random secret. With no `email`, a repeat with the same key gets the same invitation.',
  })
  @IsOptional()
  @Length(20, 200)
  @IsString()
  retryKey?: string;
}

export class RedeemedJoinLinkDto {
  @ApiProperty() token!: string;
  @ApiProperty() url!: string;
}

export class AwaitingMailDto {
  @ApiProperty({ description: 'A link goes to this address. Opening it takes the place.' })
  mailedTo!: string;
}

export class JoinLinkPreviewDto implements JoinLinkPreview {
  @ApiProperty() auctionId!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ enum: AUCTION_STATUSES }) status!: AuctionStatus;
  @ApiProperty() placesLeft!: number;
  @ApiProperty() asksWho!: boolean;
  @ApiProperty() confirmsByMail!: boolean;
  @ApiProperty({ description: 'False once the sale has ended, or its draw has been made.' })
  isJoinable!: boolean;
}
