import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { describePolicies } from '../../../engine/versions/policy-table.js';
import { listExamples } from '../../../formats/markets/examples.js';
import { loadPolicyModules } from '../../../workers/policy-modules.js';
import { Access } from '../../platform/access/access.decorator.js';
import { Settings } from '../../platform/settings/settings.js';
import { ExampleListDto, PolicyListDto } from './market.dto.js';

/** What this server offers to make a market from. */
@ApiTags('Markets')
@Controller('api/v1')
@Access('viewer')
export class MarketOptionsController {
  constructor(private readonly settings: Settings) {}

  @Get('policies')
  @ApiOperation({ summary: 'List the policies, with the options of each' })
  @ApiOkResponse({ type: PolicyListDto })
  async policies(): Promise<PolicyListDto> {
    return { data: describePolicies(await loadPolicyModules(this.settings.policyModules)) };
  }

  @Get('examples')
  @ApiOperation({ summary: 'List the example markets' })
  @ApiOkResponse({ type: ExampleListDto })
  async examples(): Promise<ExampleListDto> {
    // An example that is named for a policy shows that policy off; the everyday sales go first.
    const kinds = new Set(describePolicies().map(({ kind }) => kind));
    const rank = ({ id }: { id: string }): number => Number(kinds.has(id));
    return { data: (await listExamples()).sort((a, b) => rank(a) - rank(b)) };
  }
}
