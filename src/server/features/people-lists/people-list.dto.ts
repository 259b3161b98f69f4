import { ApiProperty } from '@nestjs/swagger';
import type { PeopleList, Person } from '../../../formats/people/roster.js';
import { optionalText } from '../../platform/http/optional-text.js';

class ListedPersonDto implements Person {
  @ApiProperty(optionalText)
  name!: string | null;

  @ApiProperty({ ...optionalText, description: 'In lower case.' })
  email!: string | null;
}

class ListProblemDto {
  @ApiProperty({ example: 'row 7, column B' })
  place!: string;

  @ApiProperty()
  reason!: string;
}

export class PeopleListDto implements PeopleList {
  @ApiProperty({ type: [ListedPersonDto], description: 'Each has a name, an address or both.' })
  people!: ListedPersonDto[];

  @ApiProperty({ type: [ListProblemDto], description: 'What was left out, and why.' })
  problems!: ListProblemDto[];

  @ApiProperty({ type: [String] })
  warnings!: string[];
}
