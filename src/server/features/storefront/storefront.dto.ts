import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import {
  ArrayMaxSize,
  IsArray,
  IsObject,
  IsOptional,
  IsString,
  IsUUID,
  Length,
  Matches,
  ValidateNested,
} from 'class-validator';
import { MARKET_LIMITS } from '../../../engine/market/limits.js';
import type { Picture, Seller, ShownItem, Storefront } from '../../../protocol/storefront.js';
import { IsName } from '../../platform/http/is-name.decorator.js';
import { IsText } from '../../platform/http/is-text.decorator.js';
import { MayBeAbsent } from '../../platform/http/may-be-absent.decorator.js';
import { optionalText } from '../../platform/http/optional-text.js';

const MAX_INTRODUCTION_LENGTH = 4000;
const MAX_CONTACT_LENGTH = 1000;

const markdown = { ...optionalText, description: 'Markdown.' };
const pictureId = { ...optionalText, description: 'The `id` of an uploaded picture.' };

export class PictureDto implements Picture {
  @ApiProperty() id!: string;
  @ApiProperty({ description: 'A path on this server.' }) small!: string;
  @ApiProperty() large!: string;
}

export class SellerDto implements Seller {
  @ApiProperty(optionalText) name!: string | null;
  @ApiProperty({ type: PictureDto, nullable: true }) logo!: PictureDto | null;
  @ApiProperty(optionalText) colour!: string | null;
  @ApiProperty(markdown) introduction!: string | null;
  @ApiProperty(markdown) contact!: string | null;
}

export class ShownItemDto implements ShownItem {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty(markdown) description!: string | null;
  @ApiProperty(optionalText) group!: string | null;
  @ApiProperty({ type: PictureDto, nullable: true }) picture!: PictureDto | null;
  @ApiProperty({ description: 'The units that are still for sale.' }) left!: number;
}

export class ShownAuctionDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
}

export class StorefrontDto implements Storefront {
  @ApiProperty() auction!: ShownAuctionDto;
  @ApiProperty() seller!: SellerDto;
  @ApiProperty({ type: [ShownItemDto] }) items!: ShownItemDto[];
}

export class VisitorTokenDto {
  @ApiProperty({ description: 'What follows the # in an invitation or a join link.' })
  @Length(1, 200)
  @IsString()
  token!: string;
}

export class EditSellerDto {
  @ApiPropertyOptional(optionalText)
  @IsOptional()
  @IsName()
  name?: string | null;

  @ApiPropertyOptional(pictureId)
  @IsOptional()
  @IsUUID()
  logo?: string | null;

  @ApiPropertyOptional({ ...optionalText, example: '#0b7285' })
  @IsOptional()
  @Matches(/^#[\da-f]{6}$/i, { message: '$property must look like #0b7285' })
  colour?: string | null;

  @ApiPropertyOptional({ ...markdown, maxLength: MAX_INTRODUCTION_LENGTH })
  @IsOptional()
  @IsText(MAX_INTRODUCTION_LENGTH)
  introduction?: string | null;

  @ApiPropertyOptional({ ...markdown, maxLength: MAX_CONTACT_LENGTH })
  @IsOptional()
  @IsText(MAX_CONTACT_LENGTH)
  contact?: string | null;
}

export class EditShownItemDto {
  @ApiProperty()
  @IsString()
  id!: string;

  @ApiPropertyOptional({ ...markdown, maxLength: MARKET_LIMITS.descriptionLength })
  @IsOptional()
  @IsText(MARKET_LIMITS.descriptionLength)
  description?: string | null;

  @ApiPropertyOptional(optionalText)
  @IsOptional()
  @IsName()
  group?: string | null;

  @ApiPropertyOptional(pictureId)
  @IsOptional()
  @IsUUID()
  picture?: string | null;
}

export class EditStorefrontDto {
  @ApiPropertyOptional()
  @MayBeAbsent()
  @ValidateNested()
  @IsObject()
  @Type(() => EditSellerDto)
  seller?: EditSellerDto;

  @ApiPropertyOptional({ type: [EditShownItemDto], maxItems: MARKET_LIMITS.items })
  @MayBeAbsent()
  @ValidateNested({ each: true })
  @IsObject({ each: true })
  @ArrayMaxSize(MARKET_LIMITS.items)
  @IsArray()
  @Type(() => EditShownItemDto)
  items?: EditShownItemDto[];
}
