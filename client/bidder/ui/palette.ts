/** The page's colours, made from the seller's one so that text stays readable whatever it is. */

type Colour = number[];

const WHITE: Colour = [255, 255, 255];
const BLACK: Colour = [0, 0, 0];
/** As `--well` and `--card` in base.css. */
const LIGHT_WELL: Colour = [0xf1, 0xf0, 0xf8];
const DARK_WELL: Colour = [0x28, 0x27, 0x39];
const DARK_CARD: Colour = [0x1c, 0x1b, 0x2a];
/** A little over the 4.5 that WCAG asks of text. */
const LEAST_CONTRAST = 4.8;

const mix = (from: Colour, to: Colour, share: number): Colour =>
  from.map((part, at) => Math.round(part + (to[at] - part) * share));

function luminance(colour: Colour): number {
  const [red, green, blue] = colour
    .map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(one: Colour, other: Colour): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Moves a colour towards black or white, just until it stands out from each background. */
function readable(colour: Colour, towards: Colour, backgrounds: Colour[]): Colour {
  for (let share = 0; share < 1; share += 0.02) {
    const moved = mix(colour, towards, share);
    if (backgrounds.every((each) => contrast(moved, each) >= LEAST_CONTRAST)) return moved;
  }
  return towards;
}

/** The custom properties that base.css reads, from a colour written `#rrggbb`. */
export function paletteOf(hex: string): Record<string, string> {
  const colour = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const fill = readable(colour, BLACK, [WHITE]);
  const [soft, darkSoft] = [mix(WHITE, colour, 0.11), mix(DARK_CARD, fill, 0.28)];
  const colours = {
    fill,
    soft,
    text: readable(colour, BLACK, [soft, LIGHT_WELL]),
    'dark-soft': darkSoft,
    'dark-text': readable(mix(colour, WHITE, 0.3), WHITE, [darkSoft, DARK_WELL]),
  };
  return Object.fromEntries(
    Object.entries(colours).map(([name, parts]) => [`--seller-${name}`, `rgb(${parts.join(' ')})`]),
  );
}
