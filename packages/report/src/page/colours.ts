/** Okabe and Ito's colours, which stay apart for the colour-blind, and three more. */
const CHOSEN: readonly string[] = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
  '#000000',
  '#882255',
  '#999933',
  '#777777',
];

/** Nobody can match more colours than this to a legend, so beyond it a chart names its marks. */
export const MOST_BY_COLOUR: number = CHOSEN.length;

export const GREY = '#8a94a0';

const GOLDEN_ANGLE = 137.508;
const LIGHTNESS = [0.32, 0.62, 0.46];

/** No two are the same: after the chosen ones, the hue turns by the golden angle, and the lightness takes three values in turn. */
export function colourAt(position: number): string {
  if (position < CHOSEN.length) return CHOSEN[position];
  const k = position - CHOSEN.length;
  const [hue, lightness] = [(265 + GOLDEN_ANGLE * k) / 30, LIGHTNESS[k % LIGHTNESS.length]];
  // From HSL, at a saturation of 0.8.
  const channel = (offset: number): string => {
    const turn = (offset + hue) % 12;
    const share = lightness - 0.8 * Math.min(lightness, 1 - lightness) * Math.max(-1, Math.min(turn - 3, 9 - turn, 1));
    return Math.round(255 * share)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${[0, 8, 4].map(channel).join('')}`;
}
