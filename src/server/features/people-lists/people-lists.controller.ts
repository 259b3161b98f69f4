import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { checkPeopleFileSize, PEOPLE_LIMITS } from '../../../formats/people/limits.js';
import { megabytes } from '../../../formats/reading/limits.js';
import { Access } from '../../platform/access/access.decorator.js';
import { Abandoned } from '../../platform/analysis/abandoned.decorator.js';
import { AnalysisService } from '../../platform/analysis/analysis.service.js';
import { taskModule } from '../../platform/analysis/task-module.js';
import { ApiFileBody } from '../samples/file-body.decorator.js';
import { PeopleListDto } from './people-list.dto.js';

const TASKS = taskModule<typeof import('./people-list-tasks.js')>(
  './people-list-tasks.js',
  import.meta.url,
);
const NAME = 'the list';

@ApiTags('Invitations')
@Controller('api/v1/people')
export class PeopleListsController {
  constructor(private readonly analysis: AnalysisService) {}

  @Post('read')
  @HttpCode(200)
  @Access('operator')
  @ApiOperation({
    summary: 'Read names and addresses from a file or pasted text, and store nothing',
    description:
      `Takes CSV, TSV, xlsx, vCard or plain text, of at most ${megabytes(PEOPLE_LIMITS.fileBytes)} ` +
      `and ${PEOPLE_LIMITS.people.toLocaleString('en')} people.`,
  })
  @ApiFileBody()
  @ApiOkResponse({ type: PeopleListDto })
  read(@Body() bytes: Buffer, @Abandoned() signal: AbortSignal): Promise<PeopleListDto> {
    checkPeopleFileSize(bytes, NAME);
    return this.analysis.run(TASKS, 'read', { bytes, name: NAME }, { signal });
  }
}
