// The page's side of the notebook widget in hosts/notebook/. It is a module for anywidget.
import type { Point } from '../geometry/vector.js';
import { FIGURE_TAGS } from '../tags.js';

interface State {
  points: Point[];
  t: number | null;
  error: string;
  _html: string;
  /** That of the picture for readers who run nothing. */
  _picture_class: string;
  /** A reference to the model that holds the script. */
  _library: string;
}

interface Model {
  get<Name extends keyof State>(name: Name): State[Name];
  set<Name extends keyof State>(name: Name, value: State[Name]): void;
  save_changes(): void;
  send(message: object): void;
  on(event: string, listener: () => void): void;
  off(event: string, listener: () => void): void;
  widget_manager: { get_model(id: string): Promise<{ get(name: 'script'): string }> };
}

interface Figure extends HTMLElement {
  points: Point[];
  t: number;
  error: string | null;
  updateComplete: Promise<boolean>;
  toHTML(): string;
  toSVG(): string;
}

/** In milliseconds. A picture is sent once the figure has rested so long. */
const REST = 250;

async function loadLibrary(model: Model): Promise<void> {
  if (customElements.get(FIGURE_TAGS[0])) return;
  const library = await model.widget_manager.get_model(model.get('_library').replace('IPY_MODEL_', ''));
  const address = URL.createObjectURL(new Blob([library.get('script')], { type: 'text/javascript' }));
  await import(address);
  URL.revokeObjectURL(address);
}

/** In the default colours, whatever the notebook's theme. */
function pictureOf(figure: Figure): string {
  const box = document.createElement('div');
  box.innerHTML = figure.toHTML();
  return (box.firstElementChild as Figure).toSVG();
}

/** Keeps a figure and the model the same. Gives what ends that. */
function connect(model: Model, figure: Figure): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const sendPicture = () => model.send({ svg: pictureOf(figure), points: figure.points });
  const report = () => {
    model.set('error', figure.error ?? '');
    model.save_changes();
    clearTimeout(timer);
    timer = setTimeout(sendPicture, REST);
  };
  const takePoints = () => {
    const points = model.get('points');
    if (points.length && String(points) !== String(figure.points)) figure.points = points;
    report();
  };
  const takeT = () => {
    if ((model.get('t') ?? figure.t) !== figure.t) figure.t = model.get('t')!;
    report();
  };
  const givePoints = () => {
    model.set('points', figure.points);
    report();
  };
  const giveT = () => {
    model.set('t', figure.t);
    report();
  };
  takePoints();
  takeT();
  if (!model.get('points').length) givePoints();
  if (model.get('t') === null) giveT();
  figure.addEventListener('point-change', givePoints);
  figure.addEventListener('t-change', giveT);
  figure.addEventListener('change', report);
  figure.addEventListener('stage-change', () => [givePoints(), giveT()]);
  model.on('change:points', takePoints);
  model.on('change:t', takeT);
  return () => {
    clearTimeout(timer);
    model.off('change:points', takePoints);
    model.off('change:t', takeT);
  };
}

export default {
  async render({ model, el }: { model: Model; el: HTMLElement }): Promise<(() => void) | undefined> {
    await loadLibrary(model);
    el.innerHTML = model.get('_html');
    // JupyterLab would take the arrow keys for moving between cells.
    el.dataset.lmSuppressShortcuts = 'true';
    const figure = el.querySelector<Figure>(FIGURE_TAGS.join());
    const style = el.appendChild(document.createElement('style'));
    style.textContent = `.${model.get('_picture_class')} { display: none !important }`;
    return figure ? connect(model, figure) : undefined;
  },
};
