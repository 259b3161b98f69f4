import { IntersectionType } from '@nestjs/swagger';
import { ArrayMaxSize, IsArray, IsBoolean, IsObject, IsOptional, IsString } from 'class-validator';
import { MARKET_LIMITS } from '../../../engine/market/limits.js';
import {
  MAX_ITEMS_PRICED,
  type BundleRequest,
  type CheckoutReply,
} from '../../../protocol/bidder.js';

class CheckoutReplyDto implements CheckoutReply {
  /** The sale's rules check each answer. */
  @IsOptional()
  @IsObject()
  answers?: Record<string, string>;

  @IsOptional()
  @IsBoolean()
  agreed?: boolean;
}

export class JoinDto extends CheckoutReplyDto {
  @IsOptional()
  @IsObject()
  valuation?: object;
}

export class EmptyDto {}

export class BundleDto implements BundleRequest {
  @IsString()
  offerId!: string;

  @IsString({ each: true })
  @ArrayMaxSize(MARKET_LIMITS.unitsInBundle)
  @IsArray()
  items!: string[];
}

export class ItemsDto implements BundleRequest {
  @IsString()
  offerId!: string;

  @IsString({ each: true })
  @ArrayMaxSize(MAX_ITEMS_PRICED)
  @IsArray()
  items!: string[];
}

export class ChoiceDto extends IntersectionType(BundleDto, CheckoutReplyDto) {}
