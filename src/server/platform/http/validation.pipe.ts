import {
  type ArgumentMetadata,
  Injectable,
  type Type,
  ValidationPipe as NestValidationPipe,
} from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import { getMetadataStorage, validate, type ValidationError } from 'class-validator';
import { InputError } from '../../../engine/errors.js';

/** Checks bodies, queries and socket messages against their classes, and refuses unknown keys. */
@Injectable()
export class ValidationPipe extends NestValidationPipe {
  constructor() {
    super({ transform: true });
  }

  override async transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    const { metatype } = metadata;
    if (metatype === Buffer && !Buffer.isBuffer(value)) {
      throw new InputError('body', 'must be a file, sent as application/octet-stream');
    }
    if (!metatype || !this.toValidate(metadata)) return this.transformPrimitive(value, metadata);

    const plain = value ?? {};
    if (typeof plain !== 'object' || Array.isArray(plain) || Buffer.isBuffer(plain)) {
      throw new InputError('', 'The request must be a JSON object.');
    }
    const instance = instantiate(metatype, plain);
    const [error] = await validate(instance, {
      whitelist: true,
      forbidNonWhitelisted: true,
      forbidUnknownValues: false,
    });
    if (error) throw describe(error, '');
    return instance;
  }
}

/** Only nested classes are copied: a market may hold a million bids, and has its own validator. */
function instantiate(type: Type<object>, plain: object): object {
  const rules = getMetadataStorage().getTargetValidationMetadatas(type, '', true, false);
  const copied: Record<string, unknown> = {};
  const kept: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(plain)) {
    const own = rules.filter((rule) => rule.propertyName === key);
    if (own.length === 0) throw new InputError(key, 'is not a known key');
    const isNested = own.some((rule) => rule.type === 'nestedValidation');
    (typeof value === 'object' && !isNested ? kept : copied)[key] = value;
  }
  return Object.assign(plainToInstance(type, copied), kept);
}

function describe(error: ValidationError, parent: string): InputError {
  const { property, constraints, children = [], value } = error;
  const step = /^\d+$/.test(property) ? `[${property}]` : `${parent && '.'}${property}`;
  const place = parent + step;
  if (!constraints) return describe(children[0], place);
  if (constraints.whitelistValidation) return new InputError(place, 'is not a known key');
  if (value === undefined) return new InputError(place, 'is missing');
  const reasons = Object.values(constraints).map((text) =>
    text.replace(`value in ${property} `, '').replace(`${property} `, ''),
  );
  return new InputError(place, reasons.reverse().join('; '));
}
