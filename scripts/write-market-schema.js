// The build makes the JSON Schema from the validator, so that the two cannot drift apart.
import { writeFileSync } from 'node:fs';
import { marketJsonSchema } from '../dist/formats/markets/market-schema.js';

writeFileSync('dist/market.schema.json', `${JSON.stringify(marketJsonSchema(), null, 2)}\n`);
