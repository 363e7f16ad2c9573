// Whatever is pasted, dropped or chosen: markup, an iframe or its address, a page, an SVG, an OBJ file, or points.
import { parse } from 'parse5';
import { parametersOf, readAddress } from './address.js';
import { TAGS } from './catalog.js';
import type { Editor } from './editor.js';
import { takeData, whyUnreadable } from './edits/points.js';
import { tryOut } from './elements.js';
import { attributesOf, isElement, isFigure, Markup, writeTag } from './markup.js';
import type { SourceElement, SourceNode } from './markup.js';

const LARGEST_FILE = 10e6;
const OUR_TAG = new RegExp(`<(${TAGS.join('|')})[\\s/>]`, 'i');
const ADDRESS = /(?:embed|builder)\.html([?#][^"<>\n]*)/;
const OUR_SCRIPT = /(bezier-elements\.min|lang\/\w\w|auto\/index)\.js$/;

const allIn = (nodes: SourceNode[]): SourceElement[] =>
  nodes.filter(isElement).flatMap((node) => [node, ...allIn(node.childNodes)]);

/** Of a whole page, its body. The output writes our scripts anew, and a prerendered picture would go out of date. */
function figuresIn(html: string): string {
  const body = allIn(parse(html, { sourceCodeLocationInfo: true }).childNodes).find(
    ({ tagName }) => tagName === 'body',
  );
  const { startTag, endTag } = body?.sourceCodeLocation ?? {};
  const markup = new Markup(
    html.slice(startTag?.endOffset, endTag?.startOffset).replace(/^\s*<!doctype[^>]*>\s*(<meta[^>]*>)?/i, ''),
  );
  const isOurs = (element: SourceElement) => {
    const attributes = attributesOf(element);
    return (
      'data-prerendered' in attributes ||
      (element.tagName === 'script' && OUR_SCRIPT.test(attributes.src ?? ''))
    );
  };
  return allIn(markup.nodes)
    .filter(isOurs)
    .reduceRight((rest, element) => rest.remove(element), markup)
    .text.trim();
}

/** The first path is the figure, and each other one is drawn over it. Whatever is harder is left to the figure to read or to name. */
function pathsIn(svg: string): string {
  const elements = allIn(new Markup(svg).nodes);
  const [first, ...others] = elements
    .filter(({ tagName }) => tagName === 'path')
    .map((path) => attributesOf(path).d);
  const isPlain = first && !elements.some((element) => 'transform' in attributesOf(element));
  const figure = new Markup(writeTag('piecewise-bezier', { path: isPlain ? first : svg, hide: 'labels' }));
  const overlays = isPlain
    ? others.map((path) => writeTag('piecewise-bezier', { overlay: '', path, color: 'blue', hide: 'labels' }))
    : [];
  return overlays.length ? figure.append(figure.tags[0], overlays.join('\n  ')).text : figure.text;
}

/** The markup in a text, if that is a whole figure and not just points. */
export function markupIn(given: string): string | undefined {
  const text = given.replace(/\r\n?/g, '\n');
  if (OUR_TAG.test(text)) return figuresIn(text);
  const [, query] = ADDRESS.exec(text) ?? [];
  if (query) return readAddress(parametersOf(new URL(query.trim(), location.href))).html;
  if (/<(svg|path)[\s>]/.test(text)) return pathsIn(text);
  return /^v\s/m.test(text) && /^f\s/m.test(text)
    ? writeTag('subdivision-surface', { obj: text, depth: '1' })
    : undefined;
}

/** What cannot be read changes nothing. Points go to the curve that is selected. */
export function open(editor: Editor, text: string, name = 'The pasted text'): void {
  const [html, { selected }] = [markupIn(text), editor];
  const tag = selected && isFigure(selected) ? selected : editor.figure;
  const markup = html === undefined ? undefined : new Markup(html);
  const isOurOwn = OUR_TAG.test(text) || ADDRESS.test(text);
  const fault = markup ? !isOurOwn && tryOut(markup.tags[0]).error : whyUnreadable(text);
  if (fault) return editor.tell({ text: `${name} was not used. ${fault}` });
  [editor.tool, editor.isTrying] = ['select', false];
  if (markup)
    return editor.edit({
      markup,
      selection: { tag: 0 },
      notice: { text: `${name} is open. Undo brings back what was here.` },
    });
  if (!tag) editor.edit(new Markup(`${editor.markup.text}\n${writeTag('bezier-curve', {})}`.trim()));
  const outcome = takeData(editor, tag ?? editor.figure!, text.replace(/\r\n?/g, '\n'));
  editor.edit({ ...outcome, notice: outcome.notice ?? { text: `${name} gave the points.` } });
}

/** UTF-16 has a mark, and what is no UTF-8 is taken for Windows-1252. */
function decode(bytes: Uint8Array): string {
  const marked = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]];
  try {
    return new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export async function openFile(editor: Editor, file: File): Promise<void> {
  const bytes = file.size <= LARGEST_FILE && (await file.arrayBuffer().catch(() => false as const));
  if (bytes) open(editor, decode(new Uint8Array(bytes)), file.name);
  else
    editor.tell({
      text: `${file.name} was not used. It cannot be opened, or is over ${LARGEST_FILE / 1e6} MB.`,
    });
}

/** A whole figure opens wherever it is pasted. Other text is left to a field, and elsewhere is taken for points. */
export function acceptInput(editor: Editor): void {
  const onPaste = (event: ClipboardEvent) => {
    const [text, file] = [event.clipboardData?.getData('text') ?? '', event.clipboardData?.files[0]];
    const field = (event.composedPath()[0] as Element).closest?.('input, textarea, [contenteditable=true]');
    const isInSource = !!field?.closest('#source');
    // In the markup, a tag may be meant as one more child.
    const isWhole = isInSource
      ? ADDRESS.test(text) || /<script/.test(text)
      : field?.matches('[name=path], [name=obj]')
        ? OUR_TAG.test(text)
        : true;
    if (field && !(isWhole && markupIn(text) !== undefined)) return;
    event.preventDefault();
    event.stopPropagation();
    if (file && !text) void openFile(editor, file);
    else open(editor, text);
  };
  addEventListener('paste', onPaste, { capture: true });
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle('dropping', type === 'dragover');
      const [file] = event.dataTransfer.files;
      if (type === 'drop' && file) void openFile(editor, file);
    };
    addEventListener(type, onDrag, { capture: true });
  }
}
