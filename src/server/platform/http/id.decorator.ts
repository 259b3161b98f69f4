import { Param, type PipeTransform } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { Problem } from '../errors/problem.js';

const knownShape: PipeTransform<string, string> = {
  transform(id) {
    if (isUUID(id, 'loose')) return id.toLowerCase();
    throw new Problem('not_found', 'Nothing has that id.');
  },
};

/** An id in the path. One that is not a UUID names nothing, so it is not found. */
export const Id = (name = 'id'): ParameterDecorator => Param(name, knownShape);
