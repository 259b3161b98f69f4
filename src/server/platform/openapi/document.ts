import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, getSchemaPath, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { SESSION_COOKIE } from '../access/credential.js';
import { ProblemDto } from './problem.dto.js';

type Operation = NonNullable<OpenAPIObject['paths'][string]['get']> & { 'x-access'?: string };

const SHARED = {
  responses: {
    Problem: {
      description: 'A refusal or a failure, as RFC 9457 problem details.',
      content: { 'application/problem+json': { schema: { $ref: getSchemaPath(ProblemDto) } } },
    },
  },
  parameters: {
    IdempotencyKey: {
      name: 'Idempotency-Key',
      in: 'header',
      description: 'A repeat with the same key, within 24 hours, gets the first reply.',
      schema: { type: 'string', maxLength: 255 },
    },
  },
} as const;

export function openApiDocument(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setTitle('Sibyl')
    .setDescription('The HTTP API. Bidders use socket.io instead: see docs/sockets.md.')
    .setVersion('1')
    .addBearerAuth({ type: 'http', bearerFormat: 'API token' })
    .addCookieAuth(SESSION_COOKIE)
    .build();
  const document = SwaggerModule.createDocument(app, base, {
    extraModels: [ProblemDto],
    operationIdFactory: (controller, method) =>
      `${controller.replace(/Controller$/, '')}_${method}`,
  });
  document.components = { ...document.components, ...SHARED };
  for (const path of Object.values(document.paths)) {
    for (const [method, operation] of Object.entries(path)) describeShared(method, operation);
  }
  return document;
}

/** Adds what the guard, the filter and the interceptors do for every route. */
function describeShared(method: string, operation: Operation): void {
  operation.responses.default = { $ref: '#/components/responses/Problem' };
  const rule = operation['x-access'];
  operation.security = rule === 'public' ? [] : [{ bearer: [] }, { cookie: [] }];
  if (rule === 'public') return;
  operation.description = `${operation.description ?? ''} Needs the role of ${rule}.`.trim();
  if (method !== 'post') return;
  (operation.parameters ??= []).push({ $ref: '#/components/parameters/IdempotencyKey' });
}

/** The document, and a page to browse it whose scripts all come from this server. */
export function serveOpenApi(app: INestApplication): void {
  SwaggerModule.setup('api/docs', app, () => openApiDocument(app), {
    raw: ['json'],
    jsonDocumentUrl: 'api/openapi.json',
    customSiteTitle: 'Sibyl API',
    customfavIcon: '/favicon.svg',
    customCss: '.swagger-ui .topbar { display: none }',
    swaggerOptions: { validatorUrl: null, defaultModelsExpandDepth: 0, tagsSorter: 'alpha' },
  });
}
