// A figure as an SVG file, as TikZ and as its own tag.
import { plainText } from '../../dom/host/plain-text.js';
import { elementOf } from '../../dom/items.js';
import { exporter } from '../../figures/exporter.js';
import { escapeMarkup, markup, writeSVG } from '../../scene/svg.js';
import { writeTikZ } from '../../scene/tikz.js';
import { writeHTML } from './html.js';
import { themed } from './theme.js';

exporter.fill({
  toSVG(figure) {
    const [scene, drawing] = [figure.stillScene(), figure.liveDrawing()];
    return writeSVG(drawing ? themed(scene, drawing) : scene, figure.description(), figure.scale);
  },

  toTikZ: (figure) => writeTikZ(figure.stillScene(), figure.description()),

  toHTML({ element, figure }) {
    const caption = [...element.querySelectorAll(':scope > [slot=caption]')].map(plainText).join(' ').trim();
    return writeHTML(
      figure,
      caption && markup('span', { slot: 'caption' }, escapeMarkup(caption)),
      element.lang,
      (stage) => plainText(elementOf(stage)).replace(/\s+/g, ' ').trim(),
    );
  },
});
