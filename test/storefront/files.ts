import sharp, { type Sharp } from 'sharp';

export const plain = (background: string, width = 40, height = 30): Sharp =>
  sharp({ create: { width, height, channels: 3, background } });

export const png = (background: string): Promise<Buffer> => plain(background).png().toBuffer();

export const SCRIPT = '<script>alert(1)</script>';
export const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">${SCRIPT}</svg>`;
