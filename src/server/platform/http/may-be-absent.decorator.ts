import { ValidateIf } from 'class-validator';

/** Unlike `IsOptional`, this refuses null. */
export const MayBeAbsent = (): PropertyDecorator => ValidateIf((_, value) => value !== undefined);
