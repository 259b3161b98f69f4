import { type DynamicModule, Module } from '@nestjs/common';
import { AuctionsModule } from './auctions/auctions.module.js';
import { AuditModule } from './audit/audit.module.js';
import { MarketsModule } from './markets/markets.module.js';
import { PlatformModule } from './platform.module.js';
import { PracticeModule } from './practice/practice.module.js';
import { RehearsalsModule } from './rehearsals/rehearsals.module.js';
import { SampleSetsModule } from './samples/sample-sets.module.js';
import type { Settings } from './settings/settings.js';
import { WebhooksModule } from './webhooks/webhooks.module.js';

@Module({
  imports: [
    // A module a feature.
    WebhooksModule,
    SampleSetsModule,
    MarketsModule,
    RehearsalsModule,
    AuctionsModule,
    AuditModule,
    PracticeModule,
  ],
})
export class AppModule {
  static with(settings: Settings): DynamicModule {
    return { module: AppModule, imports: [PlatformModule.with(settings)] };
  }
}
