import {
  alpha,
  Badge,
  Card,
  createTheme,
  type CSSVariablesResolver,
  InputWrapper,
  type MantineColorsTuple,
  Modal,
  Table,
} from '@mantine/core';

const shades = (hexes: string): MantineColorsTuple => {
  const [a, b, c, d, e, f, g, h, i, j] = hexes.split(' ').map((hex) => `#${hex}`);
  return [a, b, c, d, e, f, g, h, i, j];
};

/** Shade 7 of each colour passes WCAG AA against white, and shade 4 against the dark surfaces. */
export const theme = createTheme({
  colors: {
    brand: shades('f4f2ff e9e5ff d6ceff bcaefd a592fa 8a70f2 7352e6 5f3dd0 4e31ac 3f2a87'),
    green: shades('effbf4 d9f5e4 b4eacb 82d9ab 54c58c 2fa76f 1d8a59 15704a 135a3d 114a34'),
    red: shades('fef3f2 fde3e1 fcccc8 f9aaa4 f58a82 e9564b d5382d b42a20 94261e 7a251f'),
    yellow: shades('fff9eb fdefc9 fbde8e f8c757 f5b333 e0930f bd720a 92550b 784510 633911'),
    blue: shades('f0f7ff deecfd c0dcfb 96c5f7 6caaf1 418ae6 286ed3 1f59b3 1e4a91 1d4073'),
    gray: shades('f8f8fb f1f1f6 e7e7ef dcdce6 c6c6d4 9b9bae 6c6c80 555567 3a3a4a 22222e'),
    dark: shades('e9e8f2 c9c8d8 a9a8bd 8584a0 3b3a50 302f43 262537 1c1b2a 151421 0f0e18'),
  },
  primaryColor: 'brand',
  primaryShade: 7,
  black: '#1b1a28',
  fontFamily: 'Inter, system-ui, sans-serif',
  headings: {
    fontWeight: '650',
    sizes: {
      h1: { fontSize: '1.625rem', lineHeight: '1.25' },
      h2: { fontSize: '1.0625rem', lineHeight: '1.4' },
      h3: { fontSize: '0.9375rem', lineHeight: '1.4' },
    },
  },
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Badge: Badge.extend({
      defaultProps: { variant: 'light', tt: 'none', fw: 600, miw: 'max-content' },
    }),
    Card: Card.extend({ defaultProps: { withBorder: true, radius: 'lg', padding: 'lg' } }),
    InputWrapper: InputWrapper.extend({ defaultProps: { withAsterisk: false } }),
    Modal: Modal.extend({
      defaultProps: {
        centered: true,
        radius: 'lg',
        padding: 'lg',
        closeButtonProps: { 'aria-label': 'Close' },
      },
      styles: { title: { fontWeight: 650, fontSize: '1.0625rem' } },
    }),
    Table: Table.extend({ defaultProps: { verticalSpacing: 'xs' } }),
  },
});

const ACCENTS = ['brand', 'green', 'red', 'yellow', 'blue', 'gray'];

/** Mantine's dark badges and alerts are near black with white text, which hides their colour. */
const darkTints = (name: string, shades: MantineColorsTuple) => ({
  [`--mantine-color-${name}-light`]: alpha(shades[5], 0.16),
  [`--mantine-color-${name}-light-hover`]: alpha(shades[5], 0.24),
  [`--mantine-color-${name}-light-color`]: shades[3],
});

/** Mantine's own faint text is under 4.5:1, so it is set darker (or lighter) here. */
export const readableText: CSSVariablesResolver = ({ colors }) => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#5f5f73',
    '--mantine-color-placeholder': colors.gray[6],
    '--mantine-color-error': colors.red[7],
  },
  dark: {
    '--mantine-color-dimmed': colors.dark[2],
    '--mantine-color-placeholder': '#9a99b1',
    '--mantine-color-error': colors.red[4],
    ...Object.assign({}, ...ACCENTS.map((name) => darkTints(name, colors[name]))),
  },
});

/** For chart series, in order. Each stands out from the card in light and dark. */
export const CHART_COLORS = ['brand.5', 'green.5', 'yellow.6', 'blue.5', 'red.5', 'gray.5'];
