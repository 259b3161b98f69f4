/** The exports of survey tools, whose columns are questions. */
import { type Cell, fold } from '../../reading/cells.js';
import type { TopRow } from './header.js';
import type { Heading } from './heading.js';
import { headerWords, WILLINGNESS } from './words.js';

const QUALTRICS_OWN =
  /^(start date|end date|status|ip ?address|progress|duration|finished|recorded date|response set|recipient .*|external (data )?reference|location (latitude|longitude|accuracy)|distribution channel|user language|q [a-z].*|q\d.* (first click|last click|page submit|click count)|v\d+)$/;
const MOST_TITLE_ROWS = 10;
const LONGEST_QUESTION = 1_000;
const RESPONSE_ID = /^response ?id$/;
/** As words, and as the numbers that stand for them. */
const NOT_A_RESPONSE = /^(survey preview|survey test|spam|.* spam|1|2|8|9|12|17)$/;
const FIRST_OF_FORM =
  /^(timestamp|zeitstempel|horodateur|marca temporal|carimbo de data hora|tijdstempel|respondent id)$/;
const PAY_FOR =
  /\b(?:pay|spend|bid|offer|wtp|payer|pagar\p{L}*)\b.*?\b(?:for|on|pour|por) (?:(?:an?|the|one|our|une?|l[ea]) )?([^?(]+)/iu;
const PAY_FOR_IN_GERMAN =
  /\bfür (?:(?:eine?n?|d(?:en|ie|as)) )?(.+?) (?:maximal |höchstens )?(?:be)?zahlen/i;

export interface Survey {
  heading?: Heading;
  /** The tool's own columns, which are no answers. */
  ownColumns: number[];
  bidder?: number;
  isTrial?(cells: Cell[]): boolean;
}

/** Qualtrics heads a column with its code, then its question, and in CSV a line of JSON. */
export function qualtricsSurvey(top: TopRow[]): Survey | undefined {
  const at = top
    .slice(0, MOST_TITLE_ROWS)
    .findIndex(
      ({ cells }) => cells.filter((cell) => QUALTRICS_OWN.test(headerWords(cell))).length > 1,
    );
  const [codes, ...below] = top.slice(Math.max(0, at));
  const words = codes.cells.map(headerWords);
  const isJson = (row?: TopRow): boolean =>
    Boolean(row?.cells.some((cell) => /^\{["']ImportId/.test(cell)));
  const ownColumns = [...words.keys()].filter((at) => QUALTRICS_OWN.test(words[at]));
  const labels = below[0]?.cells.map(headerWords) ?? [];
  const idIn = (names: string[]): number => names.findIndex((name) => RESPONSE_ID.test(name));
  const bidder = Math.max(idIn(words), idIn(labels));
  if (!isJson(below[1]) && (bidder < 0 || ownColumns.length < 2)) return undefined;
  const hasTitles = isJson(below[1]) || idIn(labels) >= 0;
  const last = below.slice(0, 2).findLast(isJson) ?? (hasTitles ? below[0] : codes);
  const status = words.indexOf('status');
  return {
    heading: {
      names: codes.cells,
      titles: hasTitles ? codes.cells.map((code, at) => below[0].cells[at] || code) : undefined,
      firstRow: codes.row,
      lastRow: last.row,
    },
    ownColumns: ownColumns.filter((at) => at !== bidder),
    bidder: bidder < 0 ? undefined : bidder,
    isTrial: (cells) => NOT_A_RESPONSE.test(fold(cells[status])),
  };
}

/** Google Forms starts with the time of the response, and SurveyMonkey with its id. */
export function formSurvey(names: string[]): Survey | undefined {
  const words = names.map(headerWords);
  const asks =
    names.some((name) => /[?\]]$|\? /.test(name)) || words.some((word) => WILLINGNESS.test(word));
  if (!FIRST_OF_FORM.test(words[0]) || !asks) return undefined;
  const isOwn = (at: number): boolean =>
    at === 0 ? words[0] !== 'respondent id' : QUALTRICS_OWN.test(words[at]);
  return { ownColumns: [...words.keys()].filter(isOwn) };
}

/** What a question asks about: "booth" for "Most you would pay [booth]" or "... for a booth?". */
export function subjectOf(question: string): string {
  if (question.length > LONGEST_QUESTION) return question;
  const [, row, afterDash] =
    /\[([^[\]]{2,})\]$|^.*(?: [-–—] |(?:pay|\?)-)(.+)$/.exec(question) ?? [];
  const subject =
    row ?? afterDash ?? (PAY_FOR.exec(question) ?? PAY_FOR_IN_GERMAN.exec(question))?.[1];
  return (
    subject?.replace(/,? in (\p{Sc}|[A-Z]{3}|dollars|euros|pounds)[ .:]*$|[ .:]+$/u, '') || question
  );
}
