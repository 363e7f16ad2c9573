// The page's theme, read from a scene that is drawn where the page's styles reach it.
import { toRGBA } from '../../dom/host/colors.js';
import { windowOf } from '../../dom/host/window.js';
import { drawScene } from '../../dom/viewport/drawing.js';
import { LiveNode } from '../../dom/viewport/live-node.js';
import type { Scene } from '../../scene/scene.js';

type Theme = Record<string, string>;

/** Six digits, and the opacity apart: Inkscape and LibreOffice know no other colours, and draw nothing in them. */
function paintOf(style: CSSStyleDeclaration, name: 'fill' | 'stroke'): Theme {
  const given = style.getPropertyValue(name);
  if (given === 'none') return { [name]: given };
  const [red, green, blue, alpha] = toRGBA(given.replace(/currentcolor/gi, style.color));
  const hex = [red, green, blue].map((byte) => byte.toString(16).padStart(2, '0')).join('');
  const opacity = alpha * +style.getPropertyValue(`${name}-opacity`);
  return { [name]: `#${hex}`, [`${name}-opacity`]: String(+opacity.toFixed(3)) };
}

const plainValues = (style: CSSStyleDeclaration, names: string[]): Theme =>
  Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name).replace(/(\d)px/g, '$1')]));

/** The scene with the colours, strokes and font that the page gives to what is in `plot`. */
export function themed(scene: Scene, plot: Element): Scene {
  const probe = plot.ownerDocument.createElementNS(plot.namespaceURI, 'g');
  // Only the pens matter.
  drawScene(new LiveNode(probe), { ...scene, paths: scene.paths.map((path) => ({ ...path, runs: [] })) });
  plot.append(probe);
  try {
    return withStylesOf(probe, scene);
  } finally {
    probe.remove();
  }
}

function withStylesOf(plot: Element, scene: Scene): Scene {
  const apply = <T>(items: T[], selector: string, themeOf: (style: CSSStyleDeclaration) => Theme) =>
    [...plot.querySelectorAll(selector)].flatMap((node, i) => {
      const style = windowOf(plot).getComputedStyle(node);
      return style.display === 'none' ? [] : [{ ...items[i], theme: themeOf(style) }];
    });
  return {
    ...scene,
    paths: apply(scene.paths, 'path[part]', (style) => ({
      ...paintOf(style, 'fill'),
      ...paintOf(style, 'stroke'),
      ...plainValues(style, ['opacity', 'stroke-width', 'stroke-dasharray']),
    })),
    labels: apply(scene.labels, 'text', (style) => ({
      ...paintOf(style, 'fill'),
      ...plainValues(style, ['opacity', 'font-family']),
    })),
  };
}
