import { parse } from 'node:path';
import { Injectable } from '@nestjs/common';
import { InputError } from '../../../engine/errors.js';
import { AnalysisService } from '../../platform/analysis/analysis.service.js';
import type { Part } from './prepared-samples.js';
import type {
  CreateSampleSetDto,
  EditSampleSetDto,
  SampleSetDto,
  SampleSetSummaryDto,
} from './sample-set.dto.js';
import { type NewVersion, SampleSetsService } from './sample-sets.service.js';
import { readOptionsOf } from './upload-options.js';
import type { ReadQuery, UploadQuery } from './upload-query.dto.js';
import type { UploadedDto, UploadPreviewDto } from './upload.dto.js';
import { SAMPLE_TASKS } from './sample-task-module.js';

/** The ways into the library. Nothing is kept between a preview and its upload. */
@Injectable()
export class SampleImportService {
  constructor(
    private readonly analysis: AnalysisService,
    private readonly sets: SampleSetsService,
  ) {}

  async create({ name, samples }: CreateSampleSetDto): Promise<SampleSetDto> {
    const [{ id }] = await this.sets.create([{ name, ...(await this.entered(samples)) }]);
    return this.sets.get(id);
  }

  async edit(id: string, { name, samples }: EditSampleSetDto): Promise<SampleSetDto> {
    return this.sets.edit(id, name, samples && (await this.entered(samples)));
  }

  preview(bytes: Buffer, query: ReadQuery, signal: AbortSignal): Promise<UploadPreviewDto> {
    return this.analysis.run(
      SAMPLE_TASKS,
      'previewUpload',
      { bytes, options: readOptionsOf(query) },
      { signal },
    );
  }

  async upload(bytes: Buffer, query: UploadQuery): Promise<UploadedDto> {
    const { fileName: source, name, sampleSetId, segmentColumn } = query;
    if (sampleSetId && segmentColumn) {
      throw new InputError('segmentColumn', 'a new version of one sample set cannot be split');
    }
    const options = readOptionsOf(query);
    const { parts, ...notes } = await this.analysis.run(SAMPLE_TASKS, 'prepareUpload', {
      bytes,
      options,
    });
    if (!sampleSetId) {
      return {
        data: await this.createParts(name ?? (parse(source).name || source), source, parts),
        ...notes,
      };
    }
    await this.sets.edit(sampleSetId, name, { source, prepared: parts[0].prepared });
    return { data: await this.sets.list([sampleSetId]), ...notes };
  }

  /** A sample set for each part, named for its segment. */
  createParts(name: string, source: string, parts: Part[]): Promise<SampleSetSummaryDto[]> {
    return this.sets.create(
      parts.map(({ segment, prepared }) => ({
        name: segment === undefined ? name : `${name}: ${segment}`,
        source,
        prepared,
      })),
    );
  }

  private async entered(samples: unknown[]): Promise<NewVersion> {
    return {
      source: 'Typed in',
      prepared: await this.analysis.run(SAMPLE_TASKS, 'prepareValuations', samples),
    };
  }
}
