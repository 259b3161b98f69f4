import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import {
  ArrayMaxSize,
  ArrayUnique,
  IsArray,
  IsBoolean,
  IsObject,
  IsOptional,
  Matches,
  ValidateNested,
} from 'class-validator';
import type { Checkout } from '../../../protocol/bidder.js';
import type { HowToPay } from '../../../sale/state/order.js';
import { IsName } from '../../platform/http/is-name.decorator.js';
import { IsText } from '../../platform/http/is-text.decorator.js';
import { MayBeAbsent } from '../../platform/http/may-be-absent.decorator.js';
import { optionalText } from '../../platform/http/optional-text.js';

const MAX_QUESTIONS = 8;
const MAX_TERMS_LENGTH = 4000;
const MAX_INSTRUCTIONS_LENGTH = 2000;

export class QuestionDto {
  @ApiProperty({ example: 'Billing address' })
  @IsName()
  label!: string;

  @ApiPropertyOptional({ default: false })
  @MayBeAbsent()
  @IsBoolean()
  required?: boolean;
}

export class CheckoutDto {
  @ApiPropertyOptional({ type: [QuestionDto], maxItems: MAX_QUESTIONS })
  @MayBeAbsent()
  @ValidateNested({ each: true })
  @ArrayUnique((question?: QuestionDto) => question?.label, {
    message: 'must each have a label of their own',
  })
  @IsObject({ each: true })
  @ArrayMaxSize(MAX_QUESTIONS)
  @IsArray()
  @Type(() => QuestionDto)
  questions?: QuestionDto[];

  @ApiPropertyOptional({
    ...optionalText,
    maxLength: MAX_TERMS_LENGTH,
    description: 'A buyer must agree to them. For longer terms, give their address here.',
  })
  @IsOptional()
  @IsText(MAX_TERMS_LENGTH)
  terms?: string | null;
}

export class HowToPayDto {
  @ApiPropertyOptional({ ...optionalText, maxLength: MAX_INSTRUCTIONS_LENGTH })
  @IsOptional()
  @IsText(MAX_INSTRUCTIONS_LENGTH)
  instructions?: string | null;

  @ApiPropertyOptional({
    ...optionalText,
    example: 'https://pay.example/?amount={amount}&for={reference}',
    description:
      '`{amount}`, `{currency}` and `{reference}` are filled in, here and in the instructions.',
  })
  @IsOptional()
  @Matches(/^(?=.{1,1000}$)https?:\/\/[^\s\p{C}/?#][^\s\p{C}]*$/u, {
    message: '$property must be an address that starts with https://, of at most 1000 characters',
  })
  link?: string | null;
}

/** One that asks nothing is none. */
export function checkoutOf(given: CheckoutDto | null): Checkout | null {
  const { questions = [], terms = null } = given ?? {};
  if (questions.length === 0 && terms === null) return null;
  return {
    questions: questions.map(({ label, required = false }) => ({ label, required })),
    terms,
  };
}

export function howToPayOf(given: HowToPayDto | null): HowToPay | null {
  const { instructions = null, link = null } = given ?? {};
  return instructions === null && link === null ? null : { instructions, link };
}
