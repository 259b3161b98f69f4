// Writes the OpenAPI document, and the dashboard's types from it. Needs a build, but no database.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { NestFactory } from '@nestjs/core';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { AppModule } from '../dist/server/app.module.js';
import { openApiDocument } from '../dist/server/openapi/document.js';

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const app = await NestFactory.create(AppModule.with({}), { preview: true, logger: ['error'] });
const json = JSON.stringify(openApiDocument(app), null, 2);
const types = await openapiTypescript(json, { defaultNonNullable: false });
write('docs/openapi.json', `${json}\n`);
write('client/admin/api/schema.d.ts', `// Written by \`npm run openapi\`.\n${astToString(types)}`);
