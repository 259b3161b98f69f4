import { readFile } from 'node:fs/promises';
import { packagePath } from '../../../package-root.js';
import type { Furnishing } from '../storefront/storefronts.service.js';

const SELLER = {
  name: 'Long Evenings (a made-up seller)',
  colour: '#b5305f',
  introduction:
    'Two days of music, and too few passes. You have been dealt **private values**: what each thing is worth to you. Buy whatever gains you most, and then see how close the sale came to the best possible.',
};

const DESCRIPTIONS = {
  friday: 'Guitars on the hill, from sunset until midnight.',
  saturday: 'The main stage, all day and all night.',
  camping: 'Room for one tent, a short walk from the music.',
  backstage: 'Half an hour behind the curtain on Saturday.',
};

const picture = (name: string): Promise<Buffer> =>
  readFile(packagePath(`examples/demo/${name}.svg`));

/** A picture is stored by its content, so all the demos share these. */
export async function demoStorefront(): Promise<Furnishing> {
  const items = Object.entries(DESCRIPTIONS).map(async ([id, description]) => ({
    id,
    description,
    picture: await picture(id),
  }));
  return { seller: { ...SELLER, logo: await picture('logo') }, items: await Promise.all(items) };
}
