import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import {
  checkUpload,
  redraw,
  type Redrawn,
} from '../../src/server/features/storefront/redraw-picture.js';
import { plain, png, SCRIPT, SVG } from './files.js';

async function upload(file: Buffer): Promise<Redrawn> {
  checkUpload(file);
  return redraw(file);
}

async function sizeOf(file: Buffer): Promise<string> {
  const { format, width, height } = await sharp(file).metadata();
  return `${format} ${width} × ${height}`;
}

test.each(['jpeg', 'png', 'webp', 'gif', 'avif'] as const)(
  'a small %s file keeps its size',
  async (format) => {
    const { small, large } = await upload(await plain('teal').toFormat(format).toBuffer());
    expect([await sizeOf(small), await sizeOf(large)]).toEqual(['webp 40 × 30', 'webp 40 × 30']);
  },
);

test('a photograph taken on its side comes out upright, in two sizes, and tells nothing of its owner', async () => {
  const leftHalf = { input: await plain('white', 1000, 1000).png().toBuffer(), left: 0, top: 0 };
  const photograph = await plain('black', 2000, 1000)
    .composite([leftHalf])
    .withExif({ IFD0: { Artist: 'A made-up owner' } })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
  expect(photograph.includes('A made-up owner')).toBe(true);

  const { small, large } = await upload(photograph);
  expect([await sizeOf(small), await sizeOf(large)]).toEqual(['webp 240 × 480', 'webp 700 × 1400']);
  // Orientation 6 asks for a quarter turn clockwise, which brings the left half to the top.
  const greys = await sharp(small).greyscale().raw().toBuffer();
  expect([greys[0] > 240, greys.at(-1)! < 15]).toEqual([true, true]);
  for (const file of [small, large]) {
    const { exif, icc, xmp, orientation } = await sharp(file).metadata();
    expect([exif, icc, xmp, orientation].filter(Boolean)).toEqual([]);
  }
});

test("a logo's clear background stays clear", async () => {
  const { small } = await upload(await plain('red').ensureAlpha(0).png().toBuffer());
  expect((await sharp(small).stats()).channels[3].max).toBe(0);
});

test('a picture that is also a web page loses the page', async () => {
  const both = Buffer.concat([await plain('red').gif().toBuffer(), Buffer.from(SCRIPT)]);
  for (const file of Object.values(await upload(both))) expect(file.includes('script')).toBe(false);
});

async function claiming(width: number, height: number): Promise<Buffer> {
  const file = await png('red');
  file.writeUInt32BE(width, 16);
  file.writeUInt32BE(height, 20);
  file.writeUInt32BE(crc32(file.subarray(12, 29)), 29);
  return file;
}

async function firstHalfOf(format: 'jpeg' | 'png' | 'webp'): Promise<Buffer> {
  const ripples = Buffer.from(Array.from({ length: 200 * 200 }, (_, at) => (at * at) % 251));
  const raw = { width: 200, height: 200, channels: 1 } as const;
  const file = await sharp(ripples, { raw }).toFormat(format).toBuffer();
  return file.subarray(0, file.length / 2);
}

test.each<[string, () => Buffer | Promise<Buffer>, string]>([
  ['an empty file', () => Buffer.alloc(0), 'is not a JPEG'],
  ['a web page', () => Buffer.from(`<html>${SCRIPT}`), 'is not a JPEG'],
  ['a TIFF file', () => plain('red').tiff().toBuffer(), 'is not a JPEG'],
  ['a HEIC file', () => Buffer.from('\0\0\0\x18ftypheic'), 'Save it as JPEG'],
  ['an SVG file with a script', () => Buffer.from(SVG), 'is an SVG file'],
  ['an SVG file dressed as AVIF', () => Buffer.from(`<!--ftypavif-->${SVG}`), 'is an SVG file'],
  ['an SVG file dressed as GIF', () => Buffer.from(`GIF89a${SVG}`), 'is damaged'],
  ['half a JPEG file', () => firstHalfOf('jpeg'), 'cut short'],
  ['half a PNG file', () => firstHalfOf('png'), 'cut short'],
  ['half a WebP file', () => firstHalfOf('webp'), 'cut short'],
  ['a file over 20 MB', () => Buffer.alloc(20 * 2 ** 20 + 1), 'at most 20 MB'],
  ['a small file of very many pixels', () => claiming(50_000, 40_000), 'has 50000 × 40000'],
])('%s is refused, with the reason', async (_, make, reason) => {
  await expect(upload(await make())).rejects.toThrow(reason);
});
