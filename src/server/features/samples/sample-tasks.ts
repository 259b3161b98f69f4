/** Work on samples that runs in a process of the AnalysisService. */
import { correctedSpecs } from '../../../engine/learning/corrected-specs.js';
import type { Correction } from '../../../engine/market/correction.js';
import { expandGraph } from '../../../engine/market/graph.js';
import { createMarket } from '../../../engine/market/market.js';
import { parseMarketSpec, parseValuationSpecs } from '../../../engine/market/schema.js';
import type { ValuationSpec } from '../../../engine/market/spec.js';
import { readSamples } from '../../../formats/samples/read-samples.js';
import { type ReadOptions, SampleFileError } from '../../../formats/samples/report/sample-file.js';
import { type Part, prepare, type PreparedSamples } from './prepared-samples.js';
import { assemble, type StoredMarket } from './stored-market.js';
import { askedOverHttp } from './upload-options.js';
import type { UploadedDto, UploadPreviewDto } from './upload.dto.js';

export interface Upload {
  bytes: Uint8Array;
  options: ReadOptions;
}

export function prepareValuations(valuations: unknown): PreparedSamples {
  return prepare(parseValuationSpecs(valuations, 'samples'), 'samples');
}

export function prepareLodged(lodged: { segment: string; json: string }[]): Part[] {
  return lodged.map(({ segment, json }) => ({
    segment: lodged.length > 1 ? segment : undefined,
    prepared: prepareValuations(JSON.parse(json)),
  }));
}

/** `marketText` is an auction's own copy, whose samples are inline. */
export function prepareCorrected({
  marketText,
  correction,
}: {
  marketText: string;
  correction: Correction;
}): Part[] {
  const spec: unknown = JSON.parse(marketText);
  const market = createMarket(spec);
  const { segments = [] } = expandGraph(parseMarketSpec(spec));
  return segments.map(({ id, values }, at) => ({
    segment: segments.length > 1 ? id : undefined,
    prepared: prepare(correctedSpecs(market, values as ValuationSpec[], correction, at), 'samples'),
  }));
}

/** One part for each segment, or one with no segment when the file is not split. */
export async function prepareUpload({
  bytes,
  options,
}: Upload): Promise<Omit<UploadedDto, 'data'> & { parts: Part[] }> {
  const file = await readSamples(bytes, options);
  const parts = file.segments ?? [{ id: undefined, samples: file.samples }];
  return {
    parts: parts.map(({ id, samples }) => ({
      segment: id,
      prepared: prepare(samples, options.name),
    })),
    warnings: file.warnings,
    questions: askedOverHttp(file.questions),
  };
}

/** What the file gives without its bad rows, or how far the reader got with it. */
export async function previewUpload({ bytes, options }: Upload): Promise<UploadPreviewDto> {
  try {
    const file = await readSamples(bytes, { ...options, skipBadRows: true });
    const { items, samples, segments = [], decimals, warnings, ...findings } = file;
    const { samples: text, ...survey } = prepare(samples, options.name);
    const sizes = segments.map(({ id, samples: { length } }) => ({ id, count: length }));
    const questions = askedOverHttp(file.questions);
    return { ...findings, error: null, warnings, questions, segments: sizes, survey };
  } catch (error) {
    if (!(error instanceof SampleFileError)) throw error;
    const { findings, message } = error;
    const questions = askedOverHttp(findings.questions);
    return { ...findings, error: message, warnings: [], questions, segments: [], survey: null };
  }
}

export function inlineSamples(market: StoredMarket): string {
  return JSON.stringify(assemble(market).spec);
}
