import {
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  Param,
  ParseUUIDPipe,
  Patch,
  Post,
} from '@nestjs/common';
import {
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import { BaseUrl } from '../http/base-url.decorator.js';
import { Access } from './access.decorator.js';
import {
  AccountDto,
  AccountListDto,
  CreateAccountDto,
  RoleDto,
  SignInLinkDto,
} from './account.dto.js';
import { AccountsService } from './accounts.service.js';

@ApiTags('Accounts')
@Controller('api/v1/accounts')
@Access('owner')
export class AccountsController {
  constructor(private readonly accounts: AccountsService) {}

  @Get()
  @ApiOperation({ summary: 'List the accounts' })
  @ApiOkResponse({ type: AccountListDto })
  async list(): Promise<AccountListDto> {
    return { data: await this.accounts.list() };
  }

  @Post()
  @ApiOperation({ summary: 'Add an account' })
  @ApiCreatedResponse({ type: AccountDto })
  create(@Body() body: CreateAccountDto): Promise<AccountDto> {
    return this.accounts.create(body);
  }

  @Patch(':id')
  @ApiOperation({ summary: "Change an account's role" })
  @ApiOkResponse({ type: AccountDto })
  setRole(@Param('id', ParseUUIDPipe) id: string, @Body() { role }: RoleDto): Promise<AccountDto> {
    return this.accounts.setRole(id, role);
  }

  @Delete(':id')
  @HttpCode(204)
  @ApiOperation({ summary: 'Remove an account, and end its sessions' })
  @ApiNoContentResponse()
  remove(@Param('id', ParseUUIDPipe) id: string): Promise<void> {
    return this.accounts.remove(id);
  }

  @Post(':id/sign-in-links')
  @ApiOperation({ summary: 'Make a sign-in link, for a newcomer or a forgotten password' })
  @ApiCreatedResponse({ type: SignInLinkDto })
  signInLink(
    @Param('id', ParseUUIDPipe) id: string,
    @BaseUrl() baseUrl: string,
  ): Promise<SignInLinkDto> {
    return this.accounts.signInLink(id, baseUrl);
  }
}
