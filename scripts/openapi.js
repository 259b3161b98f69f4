// Writes the OpenAPI document, and the dashboard's types from it. Needs a build, but no database.
// With --check it writes nothing, and fails if either file is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { NestFactory } from '@nestjs/core';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { AppModule } from '../dist/server/app.module.js';
import { openApiDocument } from '../dist/server/platform/openapi/document.js';

function write(path, text) {
  if (!process.argv.includes('--check')) return writeFileSync(path, text);
  if (readFileSync(path, 'utf8') === text) return;
  console.error(`${path} is out of date. Run \`npm run openapi\`, and review the change.`);
  process.exitCode = 1;
}

const app = await NestFactory.create(AppModule.with({}), { preview: true, logger: ['error'] });
const json = JSON.stringify(openApiDocument(app), null, 2);
const types = await openapiTypescript(json, { defaultNonNullable: false });
write('docs/openapi.json', `${json}\n`);
write('client/admin/api/schema.d.ts', `// Written by \`npm run openapi\`.\n${astToString(types)}`);
