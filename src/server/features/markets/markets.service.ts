import { randomUUID } from 'node:crypto';
import { posix } from 'node:path';
import { Injectable } from '@nestjs/common';
import { InputError } from '../../../engine/errors.js';
import { expandGraph } from '../../../engine/market/graph.js';
import type { MarketSpec } from '../../../engine/market/spec.js';
import { AnalysisService } from '../../platform/analysis/analysis.service.js';
import { taskModule } from '../../platform/analysis/task-module.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem, problemOf } from '../../platform/errors/problem.js';
import { sampleSetIds, SampleSetsService } from '../samples/sample-sets.service.js';
import type { StoredMarket } from '../samples/stored-market.js';
import { Settings } from '../../platform/settings/settings.js';
import type { MarketFile, MarketSource } from './market-tasks.js';
import type { MarketDto, MarketSummaryDto, OpeningMenuDto, SuggestionsDto } from './market.dto.js';

const TASKS = taskModule<typeof import('./market-tasks.js')>('./market-tasks.js', import.meta.url);

/** Saved markets. An auction takes a copy of one, so editing it never reaches a sale. */
@Injectable()
export class MarketsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly analysis: AnalysisService,
    private readonly sets: SampleSetsService,
    private readonly settings: Settings,
  ) {}

  list(): Promise<MarketSummaryDto[]> {
    return this.prisma.savedMarket.findMany({
      omit: { spec: true },
      orderBy: { updatedAt: 'desc' },
    });
  }

  async get(id: string): Promise<MarketDto> {
    const row = await this.prisma.savedMarket.findUnique({ where: { id } });
    if (!row) throw notFound();
    return { ...row, spec: JSON.parse(row.spec) };
  }

  /** Makes a market, or replaces the one with `existingId`. Only a valid market is stored. */
  async save(source: MarketSource, existingId?: string): Promise<MarketDto> {
    const split = await this.analysis.run(TASKS, 'splitMarket', source);
    const written = await this.withUploadedFiles(split.spec);
    const { items } = await this.analysis.run(TASKS, 'checkMarket', {
      market: await this.sets.gather(written, split.sets),
      triesPolicy: true,
      policyModules: this.settings.policyModules,
    });
    // Items that only the samples named are written down, so that a seller can give them stock.
    const spec = written.graph
      ? written
      : { ...written, items: written.items ?? items.map((id) => ({ id })) };
    const { name = '', policy, segments = [] } = expandGraph(spec);
    const data = {
      name,
      spec: JSON.stringify(spec),
      policy: policy?.kind ?? 'auto',
      itemCount: items.length,
      expectedBidders: segments.reduce((sum, { count }) => sum + count, 0),
      updatedAt: new Date(),
    };

    const id = existingId ?? randomUUID();
    await this.prisma.$transaction(async (tx) => {
      const { count } = existingId
        ? await tx.savedMarket.updateMany({ where: { id }, data })
        : await tx.savedMarket.createMany({ data: { id, ...data } });
      if (count === 0) throw notFound();
      await this.sets.createIn(tx, split.sets);
      await tx.sampleSetUse.deleteMany({ where: { marketId: id } });
      await tx.sampleSetUse.createMany({
        data: sampleSetIds(spec).map((sampleSetId) => ({ marketId: id, sampleSetId })),
      });
    });
    return { id, ...data, spec };
  }

  async import(file: MarketFile): Promise<MarketDto> {
    try {
      return await this.save(file);
    } catch (error) {
      const { code, place, detail } = problemOf(error);
      if (code !== 'invalid_input' || !place || place.startsWith(file.fileName)) throw error;
      const reason = detail.slice(`${place}: `.length);
      return this.analysis.run(TASKS, 'refuseInFile', { ...file, place, reason });
    }
  }

  async delete(id: string): Promise<void> {
    const { count } = await this.prisma.savedMarket.deleteMany({ where: { id } });
    if (count === 0) throw notFound();
  }

  async suggestions(spec: object, signal?: AbortSignal): Promise<SuggestionsDto> {
    const split = await this.analysis.run(TASKS, 'splitMarket', { spec }, { signal });
    const market = await this.sets.gather(await this.withUploadedFiles(split.spec), split.sets);
    return this.analysis.run(TASKS, 'suggestSettings', market, { signal });
  }

  async warnings(id: string): Promise<string[]> {
    return (await this.analysis.run(TASKS, 'checkMarket', await this.jobFor(id))).warnings;
  }

  async openingMenu(id: string, segment?: string, signal?: AbortSignal): Promise<OpeningMenuDto> {
    return this.analysis.run(
      TASKS,
      'openingMenu',
      { ...(await this.jobFor(id)), segment },
      { signal },
    );
  }

  /** A market file that stands alone, with its samples inline. */
  async file(id: string): Promise<{ name?: string; text: string }> {
    const { market } = await this.jobFor(id);
    return { name: market.spec.name, text: await this.analysis.run(TASKS, 'marketFile', market) };
  }

  private async jobFor(id: string): Promise<{ market: StoredMarket; policyModules: string[] }> {
    const market = await this.sets.gather((await this.get(id)).spec);
    return { market, policyModules: this.settings.policyModules };
  }

  /** The server opens no path, so a sample file stands for the sample set of the same name. */
  private async withUploadedFiles(spec: MarketSpec): Promise<MarketSpec> {
    if (!spec.segments?.some(({ values }) => 'file' in values)) return spec;
    const library = await this.sets.list();
    const segments = spec.segments.map(({ values, ...segment }, at) => {
      if (!('file' in values)) return { ...segment, values };
      const { name, base } = posix.parse(values.file.replaceAll('\\', '/'));
      // A filtered file is a part of the whole, and an upload split by a column names its parts so.
      const wanted = [name, ...Object.values(values.where ?? {})].join(': ');
      const set = library.find((candidate) => candidate.name === wanted);
      if (set) return { ...segment, values: { sampleSet: set.id } };
      const reason = `the server opens no files; upload ${base} as a sample set named "${wanted}" first`;
      throw new InputError(`segments[${at}].values`, reason);
    });
    return { ...spec, segments };
  }
}

const notFound = (): Problem => new Problem('not_found', 'There is no such market.');
