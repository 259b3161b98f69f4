/** The way from an upload's query to the reader's options, and from its questions back. */
import { COLUMN_ROLES } from '../../../engine/market/file-options.js';
import type { Answer, Question, ReadOptions } from '../../../formats/samples/report/sample-file.js';
import type { UploadQuery } from './upload-query.dto.js';
import type { FileAnswerDto, FileQuestionDto } from './upload.dto.js';

export function readOptionsOf(query: UploadQuery): ReadOptions {
  const { fileName, roundTo, where = [], ignoreRows, keepRows } = query;
  const filters = where.map((pair) => /^(.*?)=(.*)$/s.exec(pair)!.slice(1) as [string, string]);
  return {
    ...query,
    name: fileName,
    columns: Object.fromEntries(COLUMN_ROLES.map((role) => [role, query[`${role}Column`]])),
    where: Object.fromEntries(filters),
    ignoreRows: ignoreRows?.map(Number),
    keepRows: keepRows?.map(Number),
    decimals: roundTo,
    round: roundTo !== undefined,
  };
}

const queryOf = ({ columns = {}, where, ...others }: Answer): FileAnswerDto => ({
  ...others,
  ...Object.fromEntries(Object.entries(columns).map(([role, name]) => [`${role}Column`, name])),
  ...(where && { where: Object.entries(where).map((pair) => pair.join('=')) }),
});

export const askedOverHttp = (questions: Question[]): FileQuestionDto[] =>
  questions.map(({ choices, ...question }) => ({
    ...question,
    choices: choices.map(({ options, ...choice }) => ({ ...choice, query: queryOf(options) })),
  }));
