import { resolve } from 'node:path';
import { closest, distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { InputError } from '../../../engine/errors.js';

/** How this server is set up. docs/deployment.md describes each setting. */
export abstract class Settings {
  abstract readonly port: number;
  abstract readonly host: string;
  abstract readonly dataDir: string;
  abstract readonly databaseUrl: string;
  abstract readonly databasePoolSize: number;
  abstract readonly adminToken?: string;
  /** The origin that people type, where it is not the one a request shows. */
  abstract readonly publicUrl?: string;
  /** How many proxies stand in front of the server. */
  abstract readonly trustProxy: number;
  abstract readonly requestsPerMinute: number;
  abstract readonly logLevel: string;
  /** Absolute paths of the modules that hold the operator's own policies. */
  abstract readonly policyModules: string[];
  abstract readonly allowPrivateWebhooks: boolean;
  /** With none, mail goes to the dashboard's outbox. */
  abstract readonly mail?: { smtpUrl: string; from: string };
  /** Whether any visitor may start a practice auction at /demo. */
  abstract readonly demo: boolean;
}

/** With no `databaseUrl`, the embedded database supplies one. */
export type StartSettings = Omit<Settings, 'databaseUrl'> & { databaseUrl?: string };

export interface SettingFlags {
  port?: string;
  host?: string;
  dataDir?: string;
  policyModule?: string[];
  demo?: boolean;
}

const DEFAULT_REQUESTS_PER_MINUTE = 30_000;

const wholeNumber = (min: number, max: number) => {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
};
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const postgresUrl = z.string().regex(/^postgres(ql)?:\/\//, 'must start with postgres://');
const token = z.string().regex(/^[\x21-\x7e]+$/, 'must be printable ASCII with no spaces');
const origin = z
  .url({ protocol: /^https?$/, error: 'must be an address such as https://sale.example.com' })
  .transform((text) => new URL(text))
  .refine((url) => url.href === `${url.origin}/`, 'must have no path')
  .transform((url) => url.origin);
const smtpUrl = z.url({
  protocol: /^smtps?$/,
  hostname: /./,
  error: 'must be an address such as smtps://user:password@mail.example.com',
});
const sender = z
  .string()
  .regex(
    /^([^<>\p{Cc}]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/u,
    'must be an address, or Name <address>',
  );
const logLevel = z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`);
const yesOrNo = z.stringbool('must be true or false');

export const VARIABLES = [
  'SIBYL_ADMIN_TOKEN',
  'SIBYL_ALLOW_PRIVATE_WEBHOOKS',
  'SIBYL_DATABASE_POOL_SIZE',
  'SIBYL_DATA_DIR',
  'SIBYL_HOST',
  'SIBYL_LOG_LEVEL',
  'SIBYL_MAIL_FROM',
  'SIBYL_POLICY_MODULES',
  'SIBYL_PUBLIC_URL',
  'SIBYL_REQUESTS_PER_MINUTE',
  'SIBYL_SMTP_URL',
  'SIBYL_TRUST_PROXY',
];

/** Only near misses: Kubernetes sets SIBYL_PORT and the like for a service named sibyl. */
function refuseMisspelt(env: NodeJS.ProcessEnv): void {
  for (const name of Object.keys(env).filter((each) => each.startsWith('SIBYL_'))) {
    const meant = closest(name, VARIABLES);
    if (meant === name || distance(name, meant) > (meant.length > 12 ? 2 : 1)) continue;
    throw new InputError(name, `is not a setting. Did you mean ${meant}?`);
  }
}

/** Flags win over variables. A wrong value is refused by name, and never echoed: it may be secret. */
export function readSettings(flags: SettingFlags, env: NodeJS.ProcessEnv): StartSettings {
  refuseMisspelt(env);
  const read = <T>(name: string, schema: z.ZodType<T>, text = env[name]): T | undefined => {
    if (text === undefined || text === '') return undefined;
    const result = schema.safeParse(text);
    if (!result.success) throw new InputError(name, result.error.issues[0].message);
    return result.data;
  };
  const port = wholeNumber(0, 65_535);
  const policyModules = flags.policyModule ?? env.SIBYL_POLICY_MODULES?.split(',') ?? [];
  const [smtp, from] = [read('SIBYL_SMTP_URL', smtpUrl), read('SIBYL_MAIL_FROM', sender)];
  if (smtp && !from) throw new InputError('SIBYL_MAIL_FROM', 'is needed with SIBYL_SMTP_URL');
  return {
    port: read('--port', port, flags.port) ?? read('PORT', port) ?? 3000,
    host: flags.host || env.SIBYL_HOST || '127.0.0.1',
    dataDir: resolve(flags.dataDir || env.SIBYL_DATA_DIR || '.sibyl'),
    databaseUrl: read('DATABASE_URL', postgresUrl),
    databasePoolSize: read('SIBYL_DATABASE_POOL_SIZE', wholeNumber(4, 1000)) ?? 20,
    adminToken: read('SIBYL_ADMIN_TOKEN', token),
    publicUrl: read('SIBYL_PUBLIC_URL', origin),
    trustProxy: read('SIBYL_TRUST_PROXY', wholeNumber(0, 10)) ?? 0,
    requestsPerMinute:
      read('SIBYL_REQUESTS_PER_MINUTE', wholeNumber(1, 1e9)) ?? DEFAULT_REQUESTS_PER_MINUTE,
    // Someone at a terminal wants the links, not a line for each request.
    logLevel: read('SIBYL_LOG_LEVEL', logLevel) ?? (process.stderr.isTTY ? 'warn' : 'info'),
    policyModules: policyModules.filter(Boolean).map((path) => resolve(path.trim())),
    allowPrivateWebhooks: read('SIBYL_ALLOW_PRIVATE_WEBHOOKS', yesOrNo) ?? false,
    mail: smtp && from ? { smtpUrl: smtp, from } : undefined,
    demo: flags.demo ?? false,
  };
}
