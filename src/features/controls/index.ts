// The row under a figure: Play, sliders, steppers and the menu.
import { enlargementOf } from '../../dom/host/enlargement.js';
import { copyText, saveSVG } from '../../dom/input/clipboard.js';
import { loader } from '../../dom/loader.js';
import { addons } from '../../figures/addons.js';
import type { AddonHost, AddonView } from '../../figures/addons.js';
import { exporter } from '../../figures/exporter.js';
import type { SurfaceElement } from '../../figures/surface-element.js';
import { controlWords } from '../../messages/en/controls.js';
import { addEnglish, message } from '../../messages/message.js';
import type { Message } from '../../messages/message.js';
import { isVariable } from '../../model/expressions/names.js';
import type { Figure } from '../../model/figure.js';
import { figuresIn, shownIn } from '../../model/tree.js';
import { editorOf } from '../../plot/editor.js';
import { computedFor } from '../../signals.js';
import { LevelAnimation } from './level-animation.js';
import { Menu } from './menu.js';
import { renderControls } from './row.js';
import type { Controls } from './row.js';
import { SliderDrags } from './slider-drags.js';
import { controlStyles } from './styles.js';
import './headless.js';

/** Under `auto`, the feature `export` is fetched when the menu is first opened. */
function exportsOf({ element, tell }: AddonHost): ReturnType<Controls['exports']> {
  if (!exporter.value && !loader.value) return [];
  const figure = element as SurfaceElement;
  const whenFetched = (action: () => unknown) => async () => {
    if (!exporter.value) await loader.value!.fetch('export');
    if (exporter.value) await action();
    else tell(message('refused', loader.value!.failureOf('export')!));
  };
  const copyAs = (format: 'HTML' | 'SVG' | 'TikZ' | 'OBJ'): [Message, () => unknown] => [
    message('copyAs', format),
    whenFetched(() => copyText(figure[`to${format}`](), figure).then(tell)),
  ];
  return [
    ...(['HTML', 'SVG', 'TikZ'] as const).map(copyAs),
    ...('toOBJ' in element ? [copyAs('OBJ')] : []),
    [message('saveSVG'), whenFetched(() => saveSVG(figure.id || figure.localName, figure.toSVG()))],
  ];
}

function create(host: AddonHost): AddonView {
  const { element, playback, plot, viewport, tell } = host;
  const lasting = {
    playback,
    tell,
    levelAnimation: new LevelAnimation(element, plot.levelProgress),
    sliderDrags: new SliderDrags(element),
    enlargement: enlargementOf(element),
    exports: () => exportsOf(host),
    menu: new Menu(() => {
      void loader.value?.fetch('export');
      element.requestUpdate();
    }),
  };
  return {
    render: (figure) =>
      renderControls({
        ...lasting,
        editor: editorOf(figure),
        translator: element.translator,
        scale: viewport.sizing.scale,
      }),
  };
}

addEnglish(controlWords);

addons.add({
  name: 'controls',
  styles: controlStyles,
  isWantedBy: computedFor(
    (figure: Figure) =>
      figuresIn(figure).some(({ layers, settings }) => layers.has('controls') || settings.sliders.length) ||
      shownIn(figure).some(isVariable),
  ),
  create,
});
