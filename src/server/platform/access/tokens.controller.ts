import {
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  Param,
  ParseUUIDPipe,
  Post,
} from '@nestjs/common';
import {
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import { Access, CurrentAdmin } from './access.decorator.js';
import type { Admin } from './admin.js';
import { ApiTokenListDto, CreateApiTokenDto, NewApiTokenDto } from './token.dto.js';
import { TokensService } from './tokens.service.js';

@ApiTags('API tokens')
@Controller('api/v1/tokens')
@Access('owner')
export class TokensController {
  constructor(private readonly tokens: TokensService) {}

  @Get()
  @ApiOperation({ summary: 'List the API tokens' })
  @ApiOkResponse({ type: ApiTokenListDto })
  async list(): Promise<ApiTokenListDto> {
    return { data: await this.tokens.list() };
  }

  @Post()
  @ApiOperation({ summary: 'Make an API token' })
  @ApiCreatedResponse({ type: NewApiTokenDto })
  create(@Body() body: CreateApiTokenDto, @CurrentAdmin() by: Admin): Promise<NewApiTokenDto> {
    return this.tokens.create(body, by);
  }

  @Delete(':id')
  @HttpCode(204)
  @ApiOperation({ summary: 'Revoke an API token' })
  @ApiNoContentResponse()
  revoke(@Param('id', ParseUUIDPipe) id: string): Promise<void> {
    return this.tokens.revoke(id);
  }
}
