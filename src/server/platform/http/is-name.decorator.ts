import { Matches } from 'class-validator';

/** A name that a seller gives to something: one line that is not blank. */
export const IsName = (): PropertyDecorator =>
  Matches(/^(?=.*\S)\P{Cc}{1,200}$/u, {
    message: '$property must be one line of 1 to 200 characters',
  });
