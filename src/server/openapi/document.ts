import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';

export function openApiDocument(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder().setTitle('Sibyl').setVersion('1').addBearerAuth().build();
  return SwaggerModule.createDocument(app, base);
}
