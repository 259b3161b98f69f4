import { ArrayMaxSize, IsArray, IsObject, IsOptional, IsString } from 'class-validator';
import { MARKET_LIMITS } from '../../../engine/market/limits.js';
import type { BundleRequest } from '../../../protocol/bidder.js';

export class JoinDto {
  @IsOptional()
  @IsObject()
  valuation?: object;
}

export class LeaveDto {}

export class BundleDto implements BundleRequest {
  @IsString()
  offerId!: string;

  @IsString({ each: true })
  @ArrayMaxSize(MARKET_LIMITS.unitsInBundle)
  @IsArray()
  items!: string[];
}
