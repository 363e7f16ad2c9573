// A Rollup plugin that takes the layout out of Lit's css, html and svg templates, which minifiers leave alone.

const compactCSS = (text) =>
  text
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,]) ?/g, '$1')
    .replace(/: /g, ':')
    .replace(/;}/g, '}');

/** A line break next to a tag or a binding is layout. Between two attributes it is a space. */
const compactMarkup = (text, insideTag) =>
  text.replace(/\s*\n\s*/g, (gap, at) => (insideTag(text.slice(0, at)) ? ' ' : ''));

function* templatesIn(node) {
  if (node?.type === 'TaggedTemplateExpression') yield node;
  for (const child of Object.values(node ?? {})) if (typeof child === 'object') yield* templatesIn(child);
}

export const compactTemplates = () => ({
  name: 'compact-templates',
  transform(code, id) {
    if (!id.replaceAll('\\', '/').includes('/dist/esm/')) return null;
    const edits = [];
    for (const { tag, quasi } of templatesIn(this.parse(code))) {
      if (!['css', 'html', 'svg'].includes(tag.name)) continue;
      let before = '';
      for (const { start, end } of quasi.quasis) {
        const text = code.slice(start, end);
        const insideTag = (more) => /<[^>]*$/.test(before + more);
        edits.push({
          start,
          end,
          text: tag.name === 'css' ? compactCSS(text) : compactMarkup(text, insideTag),
        });
        before += text;
      }
    }
    edits.sort((a, b) => b.start - a.start);
    return edits.reduce((rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end), code);
  },
});
