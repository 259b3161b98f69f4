import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { Transporter } from 'nodemailer';
import { MAIL_JOB } from '../../live/mail/mails-statement.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { throughShortOutage } from '../../platform/database/through-outage.js';
import { listeningUrl } from '../../platform/http/listening-url.js';
import { JobsService } from '../../platform/jobs/jobs.service.js';
import { Settings } from '../../platform/settings/settings.js';
import { DraftingService, type Draft } from './drafting.service.js';
import type { MailStatus } from './mail.dto.js';

const TIMEOUT_MS = 15_000;
/** nodemailer limits only silence, so a server that answers drop by drop would hold a queue for ever. */
const WHOLE_MAIL_MS = 120_000;
const MAX_RESULT_LENGTH = 300;

interface Outcome {
  status: MailStatus;
  lastResult: string | null;
}

interface SmtpError extends Error {
  command?: string;
  responseCode?: number;
}

/** Sends the mail that is queued. A crash just after sending repeats one, under the same id. */
@Injectable()
export class Postman implements OnModuleInit {
  private transport?: Promise<Transporter>;

  constructor(
    private readonly prisma: PrismaService,
    private readonly drafting: DraftingService,
    private readonly jobs: JobsService,
    private readonly settings: Settings,
    private readonly http: HttpAdapterHost,
  ) {}

  onModuleInit(): void {
    this.jobs.register<{ id: string }>(MAIL_JOB, ({ id }, { attempt, maxAttempts }) =>
      this.deliver(id, attempt >= maxAttempts),
    );
  }

  private async deliver(id: string, isLastAttempt: boolean): Promise<void> {
    const mail = await this.prisma.mail.findUnique({ where: { id } });
    if (mail?.status !== 'queued') return;
    const draft = await this.drafting.draft(mail);
    const outcome = await this.send(id, draft);
    const status = outcome.status === 'queued' && isLastAttempt ? 'failed' : outcome.status;
    const data = {
      status,
      // Its bidder has heard nothing, so the next such news is not a repeat.
      about: status === 'dropped' && mail.kind === 'back-in-stock' ? id : undefined,
      lastResult: outcome.lastResult,
      address: draft.to?.address,
      subject: draft.subject,
      attempts: mail.attempts + 1,
      lastAttemptAt: new Date(),
    };
    await throughShortOutage(() => this.prisma.mail.updateMany({ where: { id }, data }));
    // The job queue tries a job that throws again. Its log must not have the address.
    if (status === 'queued') throw new Error(`Mail ${id} was not taken. The mail log says why.`);
  }

  private async send(id: string, { to, staleness, write }: Draft): Promise<Outcome> {
    const { mail, publicUrl } = this.settings;
    if (staleness || !to) return { status: 'dropped', lastResult: staleness ?? null };
    if (!mail) return { status: 'outbox', lastResult: null };
    // Never a request's Host header, which a stranger could point at a site of their own.
    const baseUrl = publicUrl ?? listeningUrl(this.http.httpAdapter.getHttpServer());
    const letter = await write(baseUrl);
    const transport = await (this.transport ??= transportTo(mail.smtpUrl));
    try {
      const messageId = `<${id}@${new URL(baseUrl).hostname}>`;
      const headers = { 'Auto-Submitted': 'auto-generated' };
      const signal = AbortSignal.timeout(WHOLE_MAIL_MS);
      await transport.sendMail({ ...letter, from: mail.from, to, messageId, headers, signal });
      return { status: 'sent', lastResult: null };
    } catch (error) {
      return failure(error as SmtpError);
    }
  }
}

/** Loaded on first use, as many servers never send. */
async function transportTo(url: string): Promise<Transporter> {
  const { createTransport } = await import('nodemailer');
  const parsed = new URL(url);
  // nodemailer takes its options from the URL alone, once it is given one.
  for (const timeout of ['connectionTimeout', 'greetingTimeout', 'socketTimeout']) {
    if (!parsed.searchParams.has(timeout)) parsed.searchParams.set(timeout, String(TIMEOUT_MS));
  }
  return createTransport(parsed.href);
}

/** Only a refusal of this recipient or this text is final. A wrong password can be put right. */
function failure({ message, command, responseCode = 0 }: SmtpError): Outcome {
  const isFinal = responseCode >= 500 && (command === 'RCPT TO' || command === 'DATA');
  // A filter may quote the link that it objects to.
  const said = message.replace(/#\S+/g, '#…').replace(/\p{Cc}+/gu, ' ');
  return { status: isFinal ? 'failed' : 'queued', lastResult: said.slice(0, MAX_RESULT_LENGTH) };
}
