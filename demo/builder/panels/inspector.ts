// The properties of what is selected.
import type { FigureElement } from 'bezier-elements';
import { layersOf, namesOf } from 'bezier-elements/editing.js';
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { COMPANIONS, EXERCISE, FIGURES, optionOf, STAGE } from '../catalog.js';
import type { Option } from '../catalog.js';
import type { Editor } from '../editor.js';
import { NAMING } from '../edits/anchors.js';
import { isShown, setAttributes, setLayer, setShown, stagesSoFar, valueOf } from '../edits/attributes.js';
import { ASKS, setExercise } from '../edits/exercises.js';
import { removePoint, renamePoint, takeData, useSample, whyUnreadable } from '../edits/points.js';
import { retag } from '../edits/retag.js';
import { remove } from '../edits/structure.js';
import { attributeAtFault } from '../elements.js';
import { isElement, isFigure, textOf } from '../markup.js';
import type { Changes, Markup, Tag } from '../markup.js';
import type { Preview } from '../preview.js';
import { nameOfKeyword, nameOfTag, titleOf } from '../words.js';
import { choiceField, optionField, textField, tick } from './fields.js';
import { groupsOf } from './groups.js';

interface Subject {
  editor: Editor;
  preview: Preview;
  tag: Tag;
  live: FigureElement;
}

/** A board to click on needs a view that stays where it is. */
const EMPTY_VIEW = '0 0 10 6';
/** Of so many points, it is too slow to find out which layers would show. */
const MANY = 500;

/** Its companions speak the same language. */
function withLanguage(markup: Markup, figure: Tag, lang: string | undefined): Markup {
  const followers = markup.tags.filter((tag) => !tag.parent && markup.figureOf(tag)?.index === figure.index);
  return followers.reduce((edited, tag) => edited.set(tag, { lang }), markup);
}

function renderOption(option: Option, { editor, tag, live }: Subject): unknown {
  const { name, property } = option;
  const [value, { error }] = [valueOf(editor.markup, tag, name), live];
  const problem = attributeAtFault(error) === name ? error! : undefined;
  const set = (text: string | undefined, isPasted?: boolean) => {
    const figure = editor.markup.figureOf(tag);
    if (name === 'points' && isPasted && text && !whyUnreadable(text))
      editor.edit(takeData(editor, tag, text));
    else if (name === 'ask' && figure) editor.edit(setExercise(editor.markup, figure, text!, tag));
    else if (name === 'lang' && isFigure(tag)) editor.edit(withLanguage(editor.markup, tag, text));
    else
      editor.edit(
        setAttributes(editor.markup, tag, { [name]: text }),
        option.kind === 'text' ? `${tag.index} ${name}` : undefined,
      );
  };
  if (name === 'ask') {
    const choices = option.keywords.map((word): [string, string] => [word, ASKS[word]?.[0] ?? word]);
    return choiceField({ name, value: value ?? option.fallback, problem, set }, choices);
  }
  const words =
    name === 'name' && !tag.parent
      ? { label: 'Name in a form' }
      : name === 'of' && tag.name === 'curve-plot'
        ? { label: 'Plots', hint: 'x y speed curvature' }
        : {};
  return optionField(
    option,
    { name, value, problem, set, waitsForEnd: NAMING.includes(name), ...words },
    Reflect.get(live, property),
  );
}

/** Words with markup in them are only changed in the markup, which would otherwise be lost. */
export function renderWords(editor: Editor, tag: Tag, label: string): unknown {
  const holder = editor.markup.wordsOf(tag);
  const value = holder && textOf(holder);
  if (holder?.childNodes.some(isElement))
    return html`<p class="hint">${label}: “${value}”. It has tags of its own, so change it in the markup.</p>`;
  const set = (text = '') => editor.edit(editor.markup.setWords(tag, text), `${tag.index} words`);
  return textField({
    name: tag.name === STAGE ? 'stage-words' : 'words',
    label,
    value: value?.replace(/\s*\n\s*/g, ' '),
    set,
  });
}

function renderLayers({ editor, tag, live }: Subject): unknown {
  const layers = layersOf(live);
  const all =
    live.points.length > MANY ? (optionOf(tag.name, 'show')!.keywords as typeof layers.on) : layers.usable;
  const ticks = all
    .filter((layer) => layer !== 'stages')
    .map((layer) =>
      tick(
        nameOfKeyword(layer),
        layers.on.includes(layer),
        (on) => editor.edit(setLayer(editor.markup, tag, layer, on)),
        `layer-${layer}`,
      ),
    );
  return html`<details open><summary>What it shows</summary><div class="ticks">${ticks}</div></details>`;
}

function renderPointButtons({ editor, tag }: Subject): unknown {
  const clear = () => {
    const empty = useSample(editor.markup, tag);
    editor.tool = 'control-point';
    editor.edit(setAttributes(empty, tag, { points: '[]', view: EMPTY_VIEW }));
  };
  const canDraw = !tag.parent && !optionOf(tag.name, 'u') && !optionOf(tag.name, 'faces');
  return html`<div class="buttons">
    ${canDraw ? html`<button type="button" id="clear" @click=${clear}>Clear and click</button>` : nothing}
    <button type="button" id="sample" @click=${() => editor.edit(useSample(editor.markup, tag))}>${tag.parent ? 'Share the main points' : 'Use the sample'}</button>
  </div>`;
}

function renderTag(subject: Subject): unknown {
  const { editor, preview, tag, live } = subject;
  const kinds = FIGURES.map((name): [string, string] => [name, nameOfTag(name)]);
  const hasWords =
    !tag.parent &&
    (isFigure(tag) || COMPANIONS.includes(tag.name) || [STAGE, 'curve-ref'].includes(tag.name));
  const groups = groupsOf(tag, preview.figure).map(([heading, options]) => {
    const fields = options.map((option) => [
      renderOption(option, subject),
      option.name === 'points' ? renderPointButtons(subject) : nothing,
    ]);
    const words = hasWords
      ? renderWords(editor, tag, tag.name === EXERCISE ? 'Question' : 'Caption')
      : nothing;
    if (!heading) return [fields, words, isFigure(tag) ? renderLayers(subject) : nothing];
    return keyed(heading, html`<details><summary>${heading}</summary>${fields}</details>`);
  });
  const isAtField = groupsOf(tag, preview.figure).some(([, options]) =>
    options.some(({ name }) => name === attributeAtFault(live.error)),
  );
  return html`${live.error && !isAtField ? html`<p class="problem">${live.error}</p>` : nothing}
    ${isFigure(tag) ? choiceField({ name: 'tag', label: 'Kind', value: tag.name, set: (kind) => editor.edit(retag(editor.markup, tag, kind!)) }, kinds) : nothing}
    ${tag.parent && tag.name !== STAGE ? tick('Shown', isShown(editor.markup, tag), (on) => editor.edit(setShown(editor.markup, tag, on)), 'shown') : nothing}
    ${groups}`;
}

function renderPoint({ editor, tag, live }: Subject, index: number): unknown {
  const { points, locked, pointLabels } = live;
  const change = (changes: Changes) => editor.edit(setAttributes(editor.markup, tag, changes));
  const weights = (live as { weights?: number[] | null }).weights ?? points.map(() => 1);
  const withEntry = (list: unknown[], text: string) => list.with(index, text.replace(/\s+/g, '')).join(' ');
  const coordinate = (value: number, k: number) =>
    textField({
      name: `point-${k}`,
      label: 'xyz'[k],
      value: String(value),
      waitsForEnd: true,
      set: (text = '0') =>
        change({
          points: withEntry(points, (points[index] as unknown[]).with(k, text.replace(',', '.')).join()),
        }),
    });
  const lock = (on: boolean) =>
    change({ locked: [...locked.filter((i) => i !== index), ...(on ? [index] : [])].join(' ') || undefined });
  return html`${textField({ name: 'point-name', label: 'Name', value: pointLabels[index], placeholder: namesOf(live)[index].names[0], waitsForEnd: true, set: (name = '') => editor.edit(renamePoint(editor.markup, tag, live, index, name)) })}
    <div class="side-by-side">${points[index].map(coordinate)}</div>
    ${optionOf(tag.name, 'weights') ? textField({ name: 'point-weight', label: 'Weight', value: String(weights[index]), waitsForEnd: true, set: (text = '1') => change({ weights: withEntry(weights, text) }) }) : nothing}
    ${tick('Stays put', locked.includes(index), lock, 'point-locked')}`;
}

export function renderInspector(editor: Editor, preview: Preview): unknown {
  const tag = editor.selected;
  if (!tag) return html`<h2>Nothing yet</h2>`;
  const subject = { editor, preview, tag, live: preview.liveOf(tag) };
  const { point: given = -1 } = editor.selection;
  const point = isFigure(tag) && given in subject.live.points && !subject.live.error ? given : undefined;
  const onDelete = () =>
    editor.edit(
      point === undefined ? remove(editor.markup, tag) : removePoint(editor.markup, tag, subject.live, point),
    );
  const stage = stagesSoFar(editor.markup, tag).length;
  return keyed(
    `${tag.index} ${point} ${isFigure(tag) || tag.name}`,
    html`<div class="title">
        <h2>${point === undefined ? titleOf(tag) : `Point ${namesOf(subject.live)[point].names[0]}`}</h2>
        ${point !== undefined || editor.markup.tags.some((other) => other !== tag && !other.parent) || tag.parent ? html`<button type="button" id="delete" @click=${onDelete}>Delete</button>` : nothing}
      </div>
      ${stage ? html`<p class="hint">Changes hold from stage ${stage} on.</p>` : nothing}
      ${point === undefined ? renderTag(subject) : renderPoint(subject, point)}`,
  );
}
