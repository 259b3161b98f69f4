import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR, APP_PIPE } from '@nestjs/core';
import { AccessModule } from './access/access.module.js';
import { PrismaService } from './database/prisma.service.js';
import { ProblemFilter } from './errors/problem.filter.js';
import { HealthController } from './health/health.controller.js';
import { BodyInterceptor } from './http/body.interceptor.js';
import { ValidationPipe } from './http/validation.pipe.js';
import { JobsService } from './jobs/jobs.service.js';
import { Settings } from './settings/settings.js';

/** What every feature may inject, and what every request passes through, in order. */
@Module({
  imports: [AccessModule],
  controllers: [HealthController],
  providers: [
    PrismaService,
    JobsService,
    { provide: APP_INTERCEPTOR, useClass: BodyInterceptor },
    { provide: APP_PIPE, useClass: ValidationPipe },
    { provide: APP_FILTER, useClass: ProblemFilter },
  ],
  exports: [PrismaService, JobsService],
})
export class PlatformModule {
  static with(settings: Settings): DynamicModule {
    const providers = [{ provide: Settings, useValue: settings }];
    return { module: PlatformModule, global: true, providers, exports: [Settings] };
  }
}
