import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import PostalMime, { type Email } from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { waitFor } from './wait.js';

export interface Delivered extends Email {
  recipients: string[];
  /** The link to the bidder's own page, and its token. */
  link: string;
  token: string;
}

/** A real SMTP server on loopback. It refuses, for good, any address that starts with "nobody". */
export class MailServer {
  readonly delivered: Delivered[] = [];
  private smtp?: SMTPServer;
  private port = 0;

  /** The settings that make a server of ours send its mail here. */
  get env(): Record<string, string> {
    return {
      SIBYL_SMTP_URL: `smtp://127.0.0.1:${this.port}`,
      SIBYL_MAIL_FROM: 'Made-up seller <sales@example.com>',
    };
  }

  /** On the same port, if it has run before. */
  async start(): Promise<this> {
    this.smtp = new SMTPServer({
      authOptional: true,
      disabledCommands: ['STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 1,
      onRcptTo: ({ address }, _, done) =>
        done(address.startsWith('nobody') ? new Error('No such mailbox') : undefined),
      onData: async (stream, { envelope }, done) => {
        const bytes = await buffer(stream).catch(() => undefined);
        if (!bytes) return;
        const mail = await PostalMime.parse(bytes);
        const [link, token] = /http\S+#(?:confirm=)?([\w-]+)/.exec(mail.text ?? '') ?? ['', ''];
        const recipients = envelope.rcptTo.map(({ address }) => address);
        this.delivered.push({ ...mail, recipients, link, token });
        done();
      },
    });
    // A sender that is killed drops its connection.
    this.smtp.on('error', () => {});
    const socket = this.smtp.listen(this.port, '127.0.0.1');
    await once(socket, 'listening');
    this.port = (socket.address() as AddressInfo).port;
    return this;
  }

  async stop(): Promise<void> {
    const { smtp } = this;
    this.smtp = undefined;
    if (smtp) await new Promise<void>((resolve) => smtp.close(resolve));
  }

  to(address: string, subject: RegExp = /./): Delivered[] {
    return this.delivered.filter(
      (mail) => mail.recipients.includes(address) && subject.test(mail.subject ?? ''),
    );
  }

  /** Waits for such a mail, and gives the last. */
  receive(address: string, subject: RegExp): Promise<Delivered> {
    return waitFor(() => this.to(address, subject).at(-1));
  }
}
