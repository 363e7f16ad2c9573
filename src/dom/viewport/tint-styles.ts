import { css, unsafeCSS } from 'lit';
import { times } from '../../geometry/vector.js';
import { PALETTE, TINTS } from '../../scene/scene.js';

/** A class for each tint. One rule with a variable would do, but Dark Reader takes any variable in a colour for a colour. */
const forEachTint = (mixture: (percent: number) => string) =>
  unsafeCSS(
    times(TINTS.lightest - TINTS.darkest + 1, (i) => {
      const [name, color] = [
        `.tint-${TINTS.darkest + i}`,
        `color-mix(in srgb,${mixture(TINTS.darkest + i)})`,
      ];
      return `${name}:where(.areas){fill:${color}}${name}:where(.lines){stroke:${color}}`;
    }).join(''),
  );

/** The shades of a lit surface. */
export const tintStyles = css`
  ${forEachTint((percent) => `var(--bezier-curve-color,${PALETTE.curve}),${percent < 0 ? 'black' : 'white'} ${Math.abs(percent)}%`)}
  @media (forced-colors: active) {
    ${forEachTint((percent) => `Canvas,CanvasText ${(TINTS.lightest - percent) / 3}%`)}
  }
`;
