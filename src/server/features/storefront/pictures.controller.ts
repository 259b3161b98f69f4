import { Body, Controller, Get, Param, Post, Req, Res } from '@nestjs/common';
import { ApiCreatedResponse, ApiExcludeEndpoint, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Access } from '../../platform/access/access.decorator.js';
import { Problem } from '../../platform/errors/problem.js';
import { Id } from '../../platform/http/id.decorator.js';
import { RequestLimit } from '../../platform/http/request-limit.js';
import { ApiFileBody } from '../samples/file-body.decorator.js';
import { PicturesService } from './pictures.service.js';
import type { PictureSize } from './redraw-picture.js';
import { pictureOf } from './storefront-view.js';
import { PictureDto } from './storefront.dto.js';

const HEADERS = {
  'Content-Type': 'image/webp',
  'Cache-Control': 'public, max-age=31536000, immutable',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; sandbox",
};

@ApiTags('Storefront')
@Controller()
export class PicturesController {
  constructor(
    private readonly pictures: PicturesService,
    private readonly limit: RequestLimit,
  ) {}

  @Post('api/v1/pictures')
  @Access('operator')
  @ApiOperation({
    summary: 'Upload a JPEG, PNG, WebP, GIF or AVIF picture',
    description: 'It is removed after a day, unless a storefront names its `id`.',
  })
  @ApiFileBody()
  @ApiCreatedResponse({ type: PictureDto })
  async upload(@Body() file: Buffer): Promise<PictureDto> {
    return pictureOf(await this.pictures.upload(file));
  }

  /** A class behind one address loads thousands of these, so only uncached ones count as requests. */
  @Get('pictures/:id/:file')
  @Access('public')
  @ApiExcludeEndpoint()
  async read(
    @Id() id: string,
    @Param('file') name: string,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    const size = /^(small|large)\.webp$/.exec(name)?.[1] as PictureSize | undefined;
    const file = size && (await this.pictures.read(id, size, () => this.limit.count(request)));
    if (!file) throw new Problem('not_found', 'There is no such picture.');
    response.set({ ...HEADERS, 'Content-Length': file.length }).end(file);
  }
}
