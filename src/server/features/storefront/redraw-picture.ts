/** Makes new files from a picture's pixels alone, so nothing else in the original survives. */
import type { Sharp } from 'sharp';
import { InputError } from '../../../engine/errors.js';
import { Problem } from '../../platform/errors/problem.js';

export const PICTURE_LIMITS = {
  fileBytes: 20 * 1024 * 1024,
  pixels: 52_000_000,
  timeoutMs: 30_000,
} as const;

/** The longer side of each size, in pixels. */
const SIDES = { small: 480, large: 1400 };

export type PictureSize = keyof typeof SIDES;
export type Redrawn = Record<PictureSize, Buffer<ArrayBuffer>>;

/** The starts of JPEG, PNG, GIF, WebP and AVIF files. No other decoder ever sees an upload. */
const SIGNATURES = [
  /^\xff\xd8\xff/,
  /^\x89PNG\r\n/,
  /^GIF8[79]a/,
  /^RIFF....WEBP/s,
  /^\0\0..ftypavi[fs]/s,
];

/** Refuses what is too large or of the wrong kind, without decoding it. */
export function checkUpload(file: Buffer): void {
  if (file.length > PICTURE_LIMITS.fileBytes) {
    const most = PICTURE_LIMITS.fileBytes / 2 ** 20;
    throw new Problem('too_large', `A picture may have at most ${most} MB.`);
  }
  const start = file.toString('latin1', 0, 1024);
  if (SIGNATURES.some((signature) => signature.test(start))) return;
  if (/<svg\b/i.test(start))
    throw refusal('is an SVG file, which may hold scripts. Save it as PNG');
  if (/^....ftyp(hei|mif1)/s.test(start)) throw refusal('is a HEIC file. Save it as JPEG');
  throw refusal('is not a JPEG, PNG, WebP, GIF or AVIF file');
}

/** Upright, in sRGB, as WebP. Of an animation it keeps the first frame. */
export async function redraw(file: Buffer): Promise<Redrawn> {
  // Loaded on first use, as it is large and many servers never need it.
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  const { width, height } = await sharp(file, { limitInputPixels: false })
    .metadata()
    .catch(unreadable);
  if (width * height > PICTURE_LIMITS.pixels) {
    const most = PICTURE_LIMITS.pixels / 1e6;
    const detail = `A picture may have at most ${most} million pixels, and this has ${width} × ${height}.`;
    throw new Problem('too_large', detail);
  }
  // Cameras write files that draw warnings, so only an error or a missing end is a reason to refuse.
  const upright = sharp(file, { autoOrient: true, failOn: 'error' });
  const large = await encode(upright, SIDES.large).catch(unreadable);
  return { large, small: await encode(sharp(large), SIDES.small) };
}

async function encode(picture: Sharp, side: number): Promise<Buffer<ArrayBuffer>> {
  const encoded = await picture
    .resize(side, side, { fit: 'inside', withoutEnlargement: true })
    .webp({ quality: 82 })
    .timeout({ seconds: PICTURE_LIMITS.timeoutMs / 1000 })
    .toBuffer();
  return Buffer.from(encoded);
}

const refusal = (reason: string): InputError => new InputError('picture', reason);

function unreadable({ message }: Error): never {
  if (message.startsWith('timeout')) throw refusal('takes too long to read. Send a smaller one');
  throw refusal('is damaged or cut short');
}
