// Puts the markup of each .example under it. A figure's attributes keep the author's values whatever the reader
// does, so the page itself is the source. This is a classic script, because modules do not load from file:.
{
  const BUILDER = new URL('builder.html', document.currentScript.src);

  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };

  const markupOf = (example) => {
    // Nothing comes alive in a template.
    const { content } = make('template', { innerHTML: `<div>${example.innerHTML}</div>` });
    for (const fallback of content.querySelectorAll('[data-prerendered]')) fallback.remove();
    const { innerHTML } = content.firstChild;
    return innerHTML.replaceAll(innerHTML.match(/\n */)[0], '\n').replaceAll('=""', '').trim();
  };

  /** Plain http has no clipboard API. There the text is selected, for the older command or else the reader to copy. */
  const copyButton = (code) => {
    const button = make('button', { type: 'button', ariaLive: 'polite' }, 'Copy');
    button.addEventListener('click', async () => {
      try {
        await navigator.clipboard.writeText(code.textContent);
        button.textContent = 'Copied';
      } catch {
        getSelection().selectAllChildren(code);
        button.textContent = document.execCommand('copy') ? 'Copied' : 'Press Ctrl+C or ⌘C';
      }
    });
    button.addEventListener('blur', () => (button.textContent = 'Copy'));
    return button;
  };

  /** Many servers refuse a query of over 8,000 characters, and a fragment is never sent to them. */
  const builderLink = (html) => {
    const query = String(new URLSearchParams({ html }));
    return make('a', { href: `${BUILDER}${query.length > 8000 ? '#' : '?'}${query}` }, 'Open in the builder');
  };

  const actionsFor = (code) =>
    make('p', { className: 'actions' }, copyButton(code), builderLink(code.textContent));

  // The manual has its listings already.
  for (const code of document.querySelectorAll('.live + .markup code'))
    code.parentNode.after(actionsFor(code));

  for (const example of document.querySelectorAll('.example')) {
    const code = make('code', {}, markupOf(example));
    const listing = make('pre', { tabIndex: 0 }, code);
    const actions = actionsFor(code);
    if (example.closest('.gallery')) {
      example.after(make('div', { className: 'markup' }, listing, actions));
    } else {
      example.after(
        make('details', { className: 'markup' }, make('summary', {}, 'Markup'), listing, actions),
      );
    }
  }
}
