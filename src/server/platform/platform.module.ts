import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR, APP_PIPE } from '@nestjs/core';
import { AccessModule } from './access/access.module.js';
import { AnalysisModule } from './analysis/analysis.module.js';
import { PrismaService } from './database/prisma.service.js';
import { ProblemFilter } from './http/problem.filter.js';
import { HealthController } from './health/health.controller.js';
import { HealthService } from './health/health.service.js';
import { BodyInterceptor } from './request-body/body.interceptor.js';
import { RequestLimit } from './http/request-limit.js';
import { ValidationPipe } from './http/validation.pipe.js';
import { IdempotencyInterceptor } from './idempotency/idempotency.interceptor.js';
import { IdempotencyService } from './idempotency/idempotency.service.js';
import { JobsService } from './jobs/jobs.service.js';
import { MetricsController } from './metrics/metrics.controller.js';
import { MetricsService } from './metrics/metrics.service.js';
import { Settings } from './settings/settings.js';

/** What every feature may inject, and what every request passes through, in order. */
@Module({
  imports: [AccessModule, AnalysisModule],
  controllers: [HealthController, MetricsController],
  providers: [
    PrismaService,
    HealthService,
    JobsService,
    MetricsService,
    RequestLimit,
    IdempotencyService,
    { provide: APP_INTERCEPTOR, useClass: BodyInterceptor },
    { provide: APP_INTERCEPTOR, useClass: IdempotencyInterceptor },
    { provide: APP_PIPE, useClass: ValidationPipe },
    { provide: APP_FILTER, useClass: ProblemFilter },
  ],
  exports: [PrismaService, HealthService, JobsService, MetricsService, RequestLimit],
})
export class PlatformModule {
  static with(settings: Settings): DynamicModule {
    const providers = [{ provide: Settings, useValue: settings }];
    return { module: PlatformModule, global: true, providers, exports: [Settings] };
  }
}
