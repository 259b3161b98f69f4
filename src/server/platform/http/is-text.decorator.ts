import { Matches } from 'class-validator';

/** Text that is not blank, and may have several lines. */
export const IsText = (most: number): PropertyDecorator =>
  Matches(new RegExp(`^(?=[^]*\\S)(?:[^\\p{Cc}\\p{Cs}]|[\\r\\n\\t]){1,${most}}$`, 'u'), {
    message: `$property must be text of 1 to ${most} characters`,
  });
