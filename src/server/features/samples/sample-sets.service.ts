import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { InputError } from '../../../engine/errors.js';
import type { Histogram } from '../../../engine/market/histogram.js';
import type { MarketSpec, SampleSetSpec, SegmentSpec } from '../../../engine/market/spec.js';
import { AnalysisService } from '../../platform/analysis/analysis.service.js';
import { isPacked } from '../../platform/analysis/packed-list.js';
import { longText } from '../../platform/database/long-text.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import type { PreparedSamples } from './prepared-samples.js';
import type { SampleSetDto, SampleSetSummaryDto } from './sample-set.dto.js';
import type { StoredMarket, StoredSamples } from './stored-market.js';
import { SAMPLE_TASKS } from './sample-task-module.js';

const VERSION = { version: true, source: true, count: true, random: true, createdAt: true };
const NEWEST_FIRST = { version: 'desc' } as const;
/** Characters of JSON in the sample sets of one market, a set counted for each use. */
const MAX_MARKET_SAMPLES_LENGTH = 256 * 1024 * 1024;

export interface NewVersion {
  source: string;
  prepared: PreparedSamples;
}

export interface NewSampleSet extends NewVersion {
  id?: string;
  name: string;
}

export const namesSampleSet = (values: SegmentSpec['values']): values is SampleSetSpec =>
  'sampleSet' in values;

/** The library of sample sets. A version never changes once it is stored. */
@Injectable()
export class SampleSetsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly analysis: AnalysisService,
  ) {}

  async list(ids?: string[]): Promise<SampleSetSummaryDto[]> {
    const sets = await this.prisma.sampleSet.findMany({
      where: { id: ids && { in: ids } },
      orderBy: [{ updatedAt: 'desc' }, { name: 'asc' }],
      include: { versions: { select: VERSION, orderBy: NEWEST_FIRST, take: 1 } },
    });
    return sets.map(({ id, name, versions }) => ({ id, name, ...versions[0] }));
  }

  async get(id: string, version?: number): Promise<SampleSetDto> {
    const row = await this.prisma.sampleSetVersion.findFirst({
      where: { sampleSetId: id, version },
      orderBy: NEWEST_FIRST,
      omit: { samples: true, sampleSetId: true },
      include: {
        sampleSet: {
          include: {
            versions: { select: VERSION, orderBy: NEWEST_FIRST },
            uses: { select: { market: { select: { id: true, name: true } } } },
          },
        },
      },
    });
    if (!row) throw notFound();
    const { sampleSet, decimals, items, bundleCount, histograms, ...summary } = row;
    const { count, random } = summary;
    const drawn: Histogram[] = JSON.parse(histograms);
    return {
      id,
      name: sampleSet.name,
      ...summary,
      survey: { count, random, decimals, items, bundleCount, histograms: drawn },
      versions: sampleSet.versions,
      markets: sampleSet.uses.map(({ market }) => market),
    };
  }

  async samples(id: string, version?: number): Promise<StoredSamples> {
    const samples = await this.find({ sampleSet: id, version });
    if (!samples) throw notFound();
    return samples;
  }

  /** Stores all of the sets or none. */
  async create(sets: NewSampleSet[]): Promise<SampleSetSummaryDto[]> {
    return this.list(await this.prisma.$transaction((tx) => this.createIn(tx, sets)));
  }

  async createIn(tx: Transaction, sets: NewSampleSet[]): Promise<string[]> {
    const rows = sets.map((set) => ({ ...set, id: set.id ?? randomUUID() }));
    await tx.sampleSet.createMany({ data: rows.map(({ id, name }) => ({ id, name, version: 1 })) });
    for (const row of rows) await storeVersion(tx, row.id, 1, row);
    return rows.map(({ id }) => id);
  }

  async edit(id: string, name?: string, next?: NewVersion): Promise<SampleSetDto> {
    const version = await this.prisma.$transaction(async (tx) => {
      // The update locks the row, so edits made at once get distinct versions.
      const [set] = await tx.sampleSet.updateManyAndReturn({
        where: { id },
        data: { name, version: { increment: next ? 1 : 0 }, updatedAt: new Date() },
      });
      if (!set) throw notFound();
      if (next) await storeVersion(tx, id, set.version, next);
      return set.version;
    });
    return this.get(id, version);
  }

  /** Auctions keep their own copy of the samples, so only saved markets stand in the way. */
  async delete(id: string): Promise<void> {
    const { count } = await this.prisma.sampleSet.deleteMany({ where: { id, uses: { none: {} } } });
    if (count > 0) return;
    const names = (await this.get(id)).markets.map(({ name }) => `"${name}"`).join(', ');
    throw new Problem(
      'conflict',
      `These samples are used by ${names}. Change or delete that first.`,
    );
  }

  /** The market as JSON text, with the samples of every set that it names written out. */
  async inlineJson(spec: MarketSpec): Promise<string> {
    const market = await this.gather(spec);
    const isSmall =
      !market.sets.some(Boolean) && !spec.segments?.some(({ values }) => isPacked(values));
    if (isSmall) return JSON.stringify(spec);
    return this.analysis.run(SAMPLE_TASKS, 'inlineSamples', market);
  }

  /** Fetches the sets that a market names. `unsaved` are about to be stored with the market. */
  async gather(spec: MarketSpec, unsaved: NewSampleSet[] = []): Promise<StoredMarket> {
    const sets: StoredMarket['sets'] = [];
    let length = 0;
    for (const [at, { values }] of (spec.segments ?? []).entries()) {
      if (!namesSampleSet(values)) continue;
      const place = `segments[${at}].values`;
      const own = unsaved.find(({ id }) => id === values.sampleSet);
      const set = own
        ? { name: own.name, ...own.prepared, isInline: true }
        : await this.find(values);
      if (!set) {
        const version = values.version ? ` with a version ${values.version}` : '';
        throw new InputError(place, `there is no sample set "${values.sampleSet}"${version}`);
      }
      if ((length += set.samples.length) > MAX_MARKET_SAMPLES_LENGTH) {
        throw new Problem('too_large', `${place}: a market may have 256 MB of samples`, place);
      }
      sets[at] = set;
    }
    return { spec, sets };
  }

  /** The market with each sample set held at the version that it has now. */
  async pin(spec: MarketSpec): Promise<MarketSpec> {
    const sets = await this.prisma.sampleSet.findMany({
      where: { id: { in: sampleSetIds(spec) } },
    });
    const segments = spec.segments?.map(({ values, ...segment }) => {
      if (!namesSampleSet(values)) return { ...segment, values };
      const newest = sets.find(({ id }) => id === values.sampleSet)?.version;
      return { ...segment, values: { ...values, version: values.version ?? newest } };
    });
    return { ...spec, segments };
  }

  private async find({ sampleSet, version }: SampleSetSpec): Promise<StoredSamples | null> {
    if (!isUUID(sampleSet)) return null;
    const row = await this.prisma.sampleSetVersion.findFirst({
      where: { sampleSetId: sampleSet, version },
      orderBy: NEWEST_FIRST,
      select: { samples: true, items: true, decimals: true, sampleSet: { select: { name: true } } },
    });
    return row && { ...row, name: row.sampleSet.name };
  }
}

export function sampleSetIds({ segments = [] }: MarketSpec): string[] {
  const values = segments.map((segment) => segment.values).filter(namesSampleSet);
  return [...new Set(values.map(({ sampleSet }) => sampleSet.toLowerCase()))];
}

async function storeVersion(
  tx: Transaction,
  sampleSetId: string,
  version: number,
  { source, prepared }: NewVersion,
): Promise<void> {
  const { samples, count, random, decimals, items, bundleCount, histograms } = prepared;
  await tx.$executeRaw`
    INSERT INTO sample_set_versions
      (sample_set_id, version, source, count, random, decimals, items, bundle_count, histograms, samples)
    VALUES (${sampleSetId}::uuid, ${version}, ${source}, ${count}, ${random}, ${decimals},
      ${items}::text[], ${bundleCount}, ${JSON.stringify(histograms)}, ${await longText(tx, samples)})`;
}

const notFound = (): Problem => new Problem('not_found', 'There is no such sample set or version.');
