// A figure as an SVG file, as TikZ, as its own tag, and a surface as OBJ.
import { plainText } from '../../dom/host/plain-text.js';
import { elementOf } from '../../dom/items.js';
import { exporter } from '../../figures/exporter.js';
import { describe } from '../../model/description.js';
import { escapeMarkup, markup, writeSVG } from '../../scene/svg.js';
import { writeTikZ } from '../../scene/tikz.js';
import { writeOBJ } from '../../shapes/obj.js';
import { writeHTML } from './html.js';
import { themed } from './theme.js';

exporter.fill({
  toSVG(figure) {
    const [scene, drawing] = [figure.stillScene(), figure.liveDrawing()];
    return writeSVG(drawing ? themed(scene, drawing) : scene, figure.description(), figure.scale);
  },

  toTikZ: (figure) => writeTikZ(figure.stillScene(), figure.description()),

  toOBJ: (figure, translator) =>
    writeOBJ(
      figure.shape,
      figure.settings.resolution as number | undefined,
      translator.translate(describe(figure)),
    ),

  toHTML({ element, figure }) {
    const caption = [...element.querySelectorAll(':scope > [slot=caption]')]
      .map((one) => plainText(one, true))
      .join(' ')
      .trim();
    return writeHTML(
      figure,
      caption && markup('span', { slot: 'caption' }, escapeMarkup(caption)),
      element.lang,
      (stage) => plainText(elementOf(stage), true).replace(/\s+/g, ' ').trim(),
    );
  },
});
