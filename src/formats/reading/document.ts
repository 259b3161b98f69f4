import * as YAML from 'yaml';
import { InputError } from '../../engine/errors.js';
import { FILE_LIMITS, megabytes } from './limits.js';
import { lineAt } from './text.js';

export interface Document {
  value: unknown;
  /** The line of a place such as `segments[0].count`, or of its nearest parent, if known. */
  lineOf(place: string): number | undefined;
}

/** Longer JSON goes to the far faster built-in parser, which gives no lines for sound text. */
const FAST_JSON_LENGTH = 256 * 1024;
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"?|#.*|(?<![:\w/])(\/[/*])/g;
const TOO_DEEP = `is nested more than ${FILE_LIMITS.nesting} levels deep`;
const TOO_MANY = `has more than ${FILE_LIMITS.jsonValues} values`;

const YAML_ADVICE: Partial<Record<YAML.ErrorCode, string>> = {
  MULTILINE_IMPLICIT_KEY: 'is not of the form "key: value", nor a comment, which starts with #',
  TAB_AS_INDENT: 'is indented with a tab; YAML needs spaces',
  BLOCK_AS_IMPLICIT_KEY: 'is indented wrongly, or has a colon in text that needs quotes',
};

/** Parses YAML or JSON within the limits on size, nesting and aliases. */
export function parseDocument(text: string, name: string): Document {
  if (text.length <= FAST_JSON_LENGTH && /^\s*(\/[/*]|[[{]\s*["[{/])/.test(text)) {
    refuseComments(text, name);
  }
  const isJson = text.length > FAST_JSON_LENGTH && /^\s*[[{]\s*["[{]/.test(text);
  return isJson ? { value: parseJson(text, name), lineOf: () => undefined } : parseYaml(text, name);
}

export function parseJson(text: string, name: string): unknown {
  checkBrackets(text, name);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    refuseComments(text.slice(0, FAST_JSON_LENGTH), name);
    // The message has either a position or a quotation of the text around the fault.
    const quoted = /^Unexpected token .*?, (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not/s.exec(message)?.[1];
    const position = quoted
      ? text.indexOf(quoted) + Math.min(10, quoted.length)
      : Number(/position (\d+)/.exec(message)?.[1] ?? text.trimEnd().length);
    const cause = message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '');
    throw new InputError(`${name} line ${lineAt(text, position)}`, `is not valid JSON: ${cause}`);
  }
}

/** YAML's parser, which also reads JSON, would take such a comment for a key or a value. */
function refuseComments(text: string, name: string): void {
  for (const { 1: comment, index } of text.matchAll(STRING_OR_COMMENT)) {
    if (!comment) continue;
    const reason =
      'has a comment, and JSON takes no comments; remove it, or write the file as YAML';
    throw new InputError(`${name} line ${lineAt(text, index)}`, reason);
  }
}

/** Counts before parsing, since a parser builds everything it is given. */
function checkBrackets(text: string, name: string): void {
  let depth = 0;
  let values = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const letter = text[at];
    if (letter === '"') inString = !inString;
    else if (inString) at += letter === '\\' ? 1 : 0;
    else if (letter === ']' || letter === '}') depth--;
    else if (letter === ',' || letter === '[' || letter === '{') {
      if (letter !== ',' && ++depth > FILE_LIMITS.nesting) {
        throw new InputError(`${name} line ${lineAt(text, at)}`, TOO_DEEP);
      }
      if (++values > FILE_LIMITS.jsonValues) throw new InputError(name, TOO_MANY);
    }
  }
}

function parseYaml(text: string, name: string): Document {
  if (text.length > FILE_LIMITS.yamlBytes) {
    const limit = megabytes(FILE_LIMITS.yamlBytes);
    throw new InputError(name, `is over the ${limit} limit for YAML; use JSON or a sample file`);
  }
  const refuse = (offset: number, reason: string): never => {
    throw new InputError(`${name} line ${lineAt(text, offset)}`, reason);
  };

  // Driving the parser by hand lets the first fault, or too deep a nest, stop it at once.
  const parser = new YAML.Parser();
  const tokens: YAML.CST.Token[] = [];
  for (const lexeme of new YAML.Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > FILE_LIMITS.nesting + 2) refuse(parser.offset, TOO_DEEP);
    if (tokens.at(-1)?.type === 'error') break;
  }
  tokens.push(...parser.end());
  // The library's own check for repeated keys takes quadratic time.
  const composer = new YAML.Composer({ merge: true, uniqueKeys: false, stringKeys: true });
  const [document, second] = composer.compose(tokens, true, text.length);
  const fault = document.errors[0] ?? document.warnings.find((w) => w.code.startsWith('TAG_'));
  if (fault) refuse(fault.pos[0], YAML_ADVICE[fault.code] ?? fault.message);
  if (second?.contents && !(YAML.isScalar(second.contents) && second.contents.value === null)) {
    refuse(second.range[0], 'a second document starts here; a file holds one');
  }
  checkNodes(document.contents, refuse);

  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: -1 });
  } catch (error) {
    throw new InputError(name, (error as Error).message);
  }
  return { value, lineOf: (place) => lineAt(text, offsetOf(document.contents, place)) };
}

/** Refuses repeated keys, and aliases that are too many, circular or vast once written out. */
function checkNodes(root: unknown, refuse: (offset: number, reason: string) => never): void {
  const anchorSizes = new Map<string, number>();
  let aliases = 0;

  const sizeOf = (node: unknown): number => {
    if (YAML.isPair(node)) return sizeOf(node.key) + sizeOf(node.value) - 1;
    if (!YAML.isNode(node)) return 1;
    if (YAML.isAlias(node)) {
      if (++aliases > FILE_LIMITS.yamlAliases) {
        refuse(startOf(node), `has more than ${FILE_LIMITS.yamlAliases} aliases`);
      }
      const reason = `the alias *${node.source} has no finished anchor before it`;
      return anchorSizes.get(node.source) ?? refuse(startOf(node), reason);
    }
    if (node.anchor) anchorSizes.delete(node.anchor);
    const keys = new Set<string>();
    for (const { key, value } of YAML.isMap(node) ? node.items : []) {
      const word = String(key);
      if (value === null && /^\d[\d.]*$/.test(word)) {
        refuse(startOf(key), `the comma before ${word} splits an amount; write it like 1200.50`);
      }
      if (keys.has(word) && word !== '<<') refuse(startOf(key), `"${word}" is given twice`);
      keys.add(word);
    }
    const children: unknown[] = YAML.isCollection(node) ? node.items : [];
    const size = children.reduce((sum: number, child) => sum + sizeOf(child), 1);
    if (size > FILE_LIMITS.yamlValues) {
      refuse(
        startOf(node),
        `has more than ${FILE_LIMITS.yamlValues} values with its aliases written out`,
      );
    }
    if (node.anchor) anchorSizes.set(node.anchor, size);
    return size;
  };
  sizeOf(root);
}

const startOf = (node: unknown): number => (YAML.isNode(node) ? (node.range?.[0] ?? 0) : 0);

function offsetOf(root: unknown, place: string): number {
  let node = root;
  let offset = startOf(root);
  for (const step of place.split(/[.[\]]+/).filter(Boolean)) {
    const pair = YAML.isMap(node) ? node.items.find(({ key }) => String(key) === step) : undefined;
    node = YAML.isSeq(node) ? node.items[Number(step)] : pair?.value;
    if (!pair && !node) break;
    offset = startOf(pair?.key ?? node);
  }
  return offset;
}
