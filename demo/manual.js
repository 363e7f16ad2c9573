// The manual's search, and the filter on a tag's page.
{
  const MOST_RESULTS = 20;

  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };

  /** So that "bezier" finds "Bézier", and "colour" finds "color". */
  const plain = (text) =>
    text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('colour', 'color');
  const wordsOf = (query) => plain(query).match(/[\p{L}\p{N}_-]+/gu) ?? [];
  const hasAll = (text, words) => words.every((word) => plain(text).includes(word));

  /** 0 is the best: the very name, then a part of the name, then of its text, and then of where it stands. */
  const rankOf = ({ name, text, place }, words) =>
    [
      wordsOf(name).join() === words.join(),
      hasAll(name, words),
      hasAll(`${name} ${text}`, words),
      hasAll(`${name} ${text} ${place}`, words),
    ].indexOf(true);

  const excerptOf = (text, [word]) => {
    const start = text.lastIndexOf(' ', plain(text).indexOf(word) - 40) + 1;
    return `${start ? '…' : ''}${text.slice(start, start + 140)}${text.length > start + 140 ? '…' : ''}`;
  };

  const resultOf = ({ name, place, text, address }, words) =>
    make(
      'li',
      {},
      make('a', { href: address }, name || place),
      make('small', {}, place),
      make('p', {}, excerptOf(text, words)),
    );

  const search = document.querySelector('#search');
  const found = document.querySelector('#found');
  const [count, list] = found.children;

  search.addEventListener('input', () => {
    const words = wordsOf(search.value);
    const matches = window.manualIndex
      .map((entry) => ({ entry, rank: rankOf(entry, words) }))
      .filter(({ rank }) => words.length && rank >= 0)
      .sort((a, b) => a.rank - b.rank);
    found.hidden = !words.length;
    count.textContent = matches.length
      ? `${Math.min(matches.length, MOST_RESULTS)} of ${matches.length} found`
      : 'Nothing found. Try fewer words.';
    list.replaceChildren(...matches.slice(0, MOST_RESULTS).map(({ entry }) => resultOf(entry, words)));
  });
  search.form.addEventListener('submit', () => list.querySelector('a')?.click());
  search.form.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    found.hidden = true;
    search.focus();
  });
  list.addEventListener('click', ({ target }) => (found.hidden = !!target.closest('a')));
  // Neither the search nor an example's form has a server behind it.
  addEventListener('submit', (event) => event.preventDefault());

  const filter = document.querySelector('#filter');
  filter?.closest('p').removeAttribute('hidden');
  filter?.addEventListener('input', () => {
    const words = wordsOf(filter.value);
    const rows = [...document.querySelectorAll('main > table > tbody > tr')];
    for (const row of rows)
      row.hidden = !hasAll([...row.cells].map((cell) => cell.textContent).join(' '), words);
    // A heading and its prose stay while a table under them does.
    let hasRows = false;
    for (const block of [...document.querySelectorAll('.filter ~ *')].reverse()) {
      const isShown = block.matches('table') ? !!block.querySelector('tbody > :not([hidden])') : hasRows;
      block.hidden = words.length > 0 && !isShown;
      hasRows = !block.matches('h2') && (hasRows || isShown);
    }
    const left = rows.filter(({ hidden }) => !hidden).length;
    document.querySelector('.filter output').value = words.length ? `${left} of ${rows.length} rows` : '';
  });
}
