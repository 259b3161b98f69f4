import { createHash, randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { JobsService } from '../../platform/jobs/jobs.service.js';
import { checkUpload, redraw, type PictureSize } from './redraw-picture.js';

const SWEEP_JOB = 'remove-unused-pictures';
/** An upload waits this long for the seller to save the page that shows it. */
const UNSAVED_MS = 24 * 3_600_000;
/** A job starts by the database's clock, which may be ahead of ours. */
const CLOCK_SLACK_MS = 3_600_000;
const CACHE = { maxSize: 32 * 1024 * 1024, ttl: 60_000 };

/** Keeps pictures in Postgres, where every server and every backup has them. */
@Injectable()
export class PicturesService implements OnModuleInit {
  private lastRedrawing: Promise<unknown> = Promise.resolve();
  private readonly files = new LRUCache<string, Buffer, () => Promise<Buffer | undefined>>({
    ...CACHE,
    sizeCalculation: (file) => file.length,
    ignoreFetchAbort: true,
    fetchMethod: (_key, _stale, { context: load }) => load(),
  });

  constructor(
    private readonly prisma: PrismaService,
    private readonly jobs: JobsService,
  ) {}

  onModuleInit(): void {
    this.jobs.register(SWEEP_JOB, () => {
      const unused = { logoOf: { none: {} }, items: { none: {} } };
      return this.prisma.picture.deleteMany({
        where: { ...unused, keptUntil: { lte: new Date() } },
      });
    });
  }

  /** Gives the picture's id. */
  upload(file: Buffer): Promise<string> {
    checkUpload(file);
    return this.addTrusted(file);
  }

  /** For a picture that ships with Sibyl, which may be SVG. Adding it again costs one query. */
  async addTrusted(file: Buffer): Promise<string> {
    const where = { sourceHash: createHash('sha256').update(file).digest('hex') };
    const keptUntil = new Date(Date.now() + UNSAVED_MS);
    const { count } = await this.prisma.picture.updateMany({ where, data: { keptUntil } });
    if (count === 0) {
      const data = { id: randomUUID(), ...where, ...(await this.inTurn(file)), keptUntil };
      await this.prisma.picture.createMany({ data, skipDuplicates: true });
    }
    const { id } = await this.prisma.picture.findUniqueOrThrow({ where, select: { id: true } });
    const runAt = new Date(keptUntil.getTime() + CLOCK_SLACK_MS);
    await this.jobs.enqueue(SWEEP_JOB, {}, { runAt, key: `${SWEEP_JOB}:${id}` });
    return id;
  }

  /** Gives those of `ids` that exist. From now on each lasts only while a storefront shows it. */
  async claim(ids: string[], tx: Transaction): Promise<Set<string>> {
    const claimed = await tx.picture.updateManyAndReturn({
      where: { id: { in: ids } },
      data: { keptUntil: new Date(0) },
      select: { id: true },
    });
    return new Set(claimed.map(({ id }) => id));
  }

  /** Call this in a transaction that may leave a picture unused. */
  sweep(tx: Transaction): Promise<void> {
    return this.jobs.enqueue(SWEEP_JOB, {}, { tx, key: SWEEP_JOB });
  }

  /** `beforeQuery` runs only if the database has to be asked. */
  read(
    id: string,
    size: PictureSize,
    beforeQuery: () => Promise<void>,
  ): Promise<Buffer | undefined> {
    const load = async (): Promise<Buffer | undefined> => {
      await beforeQuery();
      const select = { small: size === 'small', large: size === 'large' };
      const row = await this.prisma.picture.findUnique({ where: { id }, select });
      return row ? Buffer.from(row[size]) : undefined;
    };
    return this.files.fetch(`${id} ${size}`, { context: load });
  }

  /** One at a time: each takes much memory, and a thread that files and passwords also need. */
  private inTurn(file: Buffer): ReturnType<typeof redraw> {
    const redrawing = this.lastRedrawing.then(() => redraw(file));
    this.lastRedrawing = redrawing.catch(() => undefined);
    return redrawing;
  }
}
