import { type DynamicModule, Module } from '@nestjs/common';
import { AuctionsModule } from './features/auctions/auctions.module.js';
import { AuditModule } from './features/audit/audit.module.js';
import { FollowUpsModule } from './features/follow-ups/follow-ups.module.js';
import { InvitationsModule } from './features/invitations/invitations.module.js';
import { MailModule } from './features/mail/mail.module.js';
import { MarketsModule } from './features/markets/markets.module.js';
import { OrdersModule } from './features/orders/orders.module.js';
import { PeopleListsModule } from './features/people-lists/people-lists.module.js';
import { PracticeModule } from './features/practice/practice.module.js';
import { PruningModule } from './features/pruning/pruning.module.js';
import { RehearsalsModule } from './features/rehearsals/rehearsals.module.js';
import { ResultsModule } from './features/results/results.module.js';
import { RoundsModule } from './features/rounds/rounds.module.js';
import { SampleSetsModule } from './features/samples/sample-sets.module.js';
import { StorefrontModule } from './features/storefront/storefront.module.js';
import { WebhooksModule } from './features/webhooks/webhooks.module.js';
import { PlatformModule } from './platform/platform.module.js';
import type { Settings } from './platform/settings/settings.js';

@Module({
  imports: [
    // A module a feature.
    WebhooksModule,
    SampleSetsModule,
    MarketsModule,
    RehearsalsModule,
    RoundsModule,
    AuctionsModule,
    StorefrontModule,
    InvitationsModule,
    PeopleListsModule,
    OrdersModule,
    MailModule,
    FollowUpsModule,
    ResultsModule,
    AuditModule,
    PracticeModule,
    PruningModule,
  ],
})
export class AppModule {
  static with(settings: Settings): DynamicModule {
    return { module: AppModule, imports: [PlatformModule.with(settings)] };
  }
}
