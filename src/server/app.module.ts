import { type DynamicModule, Module } from '@nestjs/common';
import { PlatformModule } from './platform.module.js';
import type { Settings } from './settings/settings.js';
import { WebhooksModule } from './webhooks/webhooks.module.js';

@Module({
  imports: [
    // A module a feature.
    WebhooksModule,
  ],
})
export class AppModule {
  static with(settings: Settings): DynamicModule {
    return { module: AppModule, imports: [PlatformModule.with(settings)] };
  }
}
