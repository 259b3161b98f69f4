import * as YAML from 'yaml';
import { InputError } from '../../engine/errors.js';
import { parseMarketSpec } from '../../engine/market/schema.js';
import type { MarketSpec } from '../../engine/market/spec.js';
import { isAirlineNetwork, networkRefusal } from '../airline/recognise.js';
import { parseDocument } from '../reading/document.js';
import { decodeText } from '../reading/text.js';

export interface MarketText {
  spec: MarketSpec;
  warnings: string[];
  /** Puts the file and the line into an error about a place in the market. */
  locate(error: unknown): unknown;
}

const LONGEST_INLINE = 90;

/** Reads a market in YAML or JSON and checks its shape. It follows no path to a sample file. */
export function readMarketText(content: Uint8Array | string, name: string): MarketText {
  const { text, guess } = decodeText(
    typeof content === 'string' ? Buffer.from(content) : content,
    name,
  );
  if (isAirlineNetwork(text)) throw new InputError(name, networkRefusal('a market file'));
  // Split accents and no-break spaces look like the usual ones, so they must read like them.
  const { value, lineOf } = parseDocument(text.normalize('NFC').replaceAll('\u00A0', ' '), name);
  if (value === null) throw new InputError(name, 'is empty');
  if (typeof value !== 'object' || Array.isArray(value)) {
    throw new InputError(
      name,
      'is not a market, which is YAML or JSON with keys such as items and segments',
    );
  }

  const locate = (error: unknown): unknown => {
    if (!(error instanceof InputError)) return error;
    const key = /^unknown key "(.*?)"/.exec(error.reason)?.[1] ?? '';
    const line = lineOf(`${error.place}.${key}`);
    const place = [line ? `${name} line ${line}` : name, error.place].filter(Boolean).join(', ');
    return new InputError(place, error.reason);
  };
  try {
    return { spec: parseMarketSpec(value), warnings: guess ? [guess.warning] : [], locate };
  } catch (error) {
    throw locate(error);
  }
}

export function parseMarketText(content: Uint8Array | string, name: string): MarketSpec {
  return readMarketText(content, name).spec;
}

/** Writes a market as a person would, with each short list or map on one line. */
export function marketToYaml(spec: MarketSpec): string {
  const document = new YAML.Document(spec, { aliasDuplicateObjects: false });
  YAML.visit(document, {
    Collection(_, node, path) {
      if (path.length === 1 || JSON.stringify(node).length > LONGEST_INLINE) return undefined;
      node.flow = true;
      return YAML.visit.SKIP;
    },
  });
  return document.toString({ lineWidth: 0 });
}

/** For a market too large to read back quickly as YAML. Each item and segment has a line. */
export function marketToJson(spec: MarketSpec): string {
  const entries = Object.entries(spec).map(([key, value]: [string, unknown]) => {
    const written =
      Array.isArray(value) && typeof value[0] === 'object'
        ? `[\n${value.map((entry) => `    ${JSON.stringify(entry)}`).join(',\n')}\n  ]`
        : JSON.stringify(value);
    return `  "${key}": ${written}`;
  });
  return `{\n${entries.join(',\n')}\n}`;
}
