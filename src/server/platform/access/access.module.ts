import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard.js';
import { AccountsController } from './accounts.controller.js';
import { AccountsService } from './accounts.service.js';
import { GuessLimit } from './guess-limit.js';
import { SessionController } from './session.controller.js';
import { SessionsService } from './sessions.service.js';
import { TokensController } from './tokens.controller.js';
import { TokensService } from './tokens.service.js';

@Module({
  controllers: [SessionController, AccountsController, TokensController],
  providers: [
    AccountsService,
    SessionsService,
    TokensService,
    GuessLimit,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
})
export class AccessModule {}
