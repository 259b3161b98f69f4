import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { SaleFormat } from '../../../protocol/bidder.js';
import { AnalysisService } from '../../platform/analysis/analysis.service.js';
import { taskModule } from '../../platform/analysis/task-module.js';
import type { Prisma, Rehearsal } from '../../platform/database/generated/client.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { problemOf } from '../../platform/errors/problem.js';
import { type JobContext, JobsService } from '../../platform/jobs/jobs.service.js';
import { SampleSetsService } from '../samples/sample-sets.service.js';
import { Settings } from '../../platform/settings/settings.js';

const TASKS = taskModule<typeof import('./rehearsal-tasks.js')>(
  './rehearsal-tasks.js',
  import.meta.url,
);

const JOB = 'rehearse';
const PROGRESS_INTERVAL_MS = 400;
const TIMEOUT_MS = 60 * 60_000;
/** A rehearsal that is interrupted this often may itself be the cause. */
const MAX_STARTS = 4;

export const UNFINISHED: Prisma.EnumRehearsalStatusFilter = { in: ['queued', 'running'] };

/**
 * Runs rehearsals as jobs, one at a time over all servers. When a server dies another starts the
 * job afresh, and the same seed gives the same figures.
 */
@Injectable()
export class RehearsalRunner implements OnModuleInit {
  constructor(
    private readonly prisma: PrismaService,
    private readonly jobs: JobsService,
    private readonly analysis: AnalysisService,
    private readonly sets: SampleSetsService,
    private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    this.jobs.register<{ id: string }>(JOB, ({ id }, context) => this.run(id, context));
  }

  enqueue(tx: Transaction, id: string): Promise<void> {
    return this.jobs.enqueue(JOB, { id }, { tx, queue: JOB });
  }

  private async run(id: string, { signal, attempt }: JobContext): Promise<void> {
    if (attempt > MAX_STARTS) {
      const error = `It was interrupted ${MAX_STARTS} times, so it was given up.`;
      await this.update(id, { status: 'failed', error });
      return;
    }
    const rehearsal = await this.prisma.rehearsal.findUnique({ where: { id } });
    if (!rehearsal || !(await this.update(id, { status: 'running', progress: 0 }))) return;
    try {
      const reports = await this.rehearse(rehearsal, signal);
      await this.update(id, { status: 'done', progress: 1, reports });
    } catch (error) {
      const { code, detail } = problemOf(error);
      // An outage or a shutdown is no fault of the rehearsal's, so the job runs again.
      if (signal.aborted || code === 'unavailable') {
        if (await this.update(id, { status: 'queued', progress: 0 })) throw error;
        return;
      }
      await this.update(id, { status: 'failed', error: detail });
      if (code === 'internal_error') throw error;
    }
  }

  private async rehearse(rehearsal: Rehearsal, stopping: AbortSignal): Promise<string> {
    let progress = 0;
    const job = {
      market: await this.sets.gather(JSON.parse(rehearsal.spec)),
      policies: JSON.parse(rehearsal.policies),
      runs: rehearsal.runs,
      holdout: rehearsal.holdout ?? undefined,
      whatIf: rehearsal.whatIf,
      format: (rehearsal.format as SaleFormat | null) ?? undefined,
      thinkTime: rehearsal.thinkTime ?? undefined,
      crowdSpread: rehearsal.crowdSpread ?? undefined,
      policyModules: this.settings.policyModules,
    };
    const cancelled = new AbortController();
    const timer = setInterval(async () => {
      // The work can go on while the database is away.
      const isWanted = await this.update(rehearsal.id, { progress }).catch(() => true);
      if (!isWanted) cancelled.abort();
    }, PROGRESS_INTERVAL_MS);
    try {
      const signal = AbortSignal.any([stopping, cancelled.signal]);
      const reports = await this.analysis.run(TASKS, 'rehearse', job, {
        signal,
        timeoutMs: TIMEOUT_MS,
        onProgress: (share) => (progress = share),
      });
      return JSON.stringify(reports);
    } finally {
      clearInterval(timer);
    }
  }

  /** False if the rehearsal has ended, been cancelled or been deleted. */
  private async update(id: string, data: Prisma.RehearsalUpdateInput): Promise<boolean> {
    const where = { id, status: UNFINISHED };
    return (await this.prisma.rehearsal.updateMany({ where, data })).count > 0;
  }
}
