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

  /** A question's small words say nothing about its answer. */
  const FILLERS = new Set(
    'a an and can do for from how i in is it make my of on or the to use want what with'.split(' '),
  );

  /** Without their endings, so that "points" finds "point", and "animate" finds "animation". */
  const termsOf = (query) => {
    const words = wordsOf(query);
    const telling = words.filter((word) => !FILLERS.has(word));
    return (telling.length ? telling : words).map((word) => word.replace(/(?<=.{4})(ing|ed|es|e|s)$/, ''));
  };

  const index = window.manualIndex.map((entry) => ({
    entry,
    fields: [entry.name, entry.text, entry.place].map((field) =>
      wordsOf(field).flatMap((word) => [word, ...word.split('-')]),
    ),
  }));

  /** What a word is worth in an entry's name, in its text, and in the names of its page and section. */
  const WEIGHTS = [3, 1.5, 1];
  const weightIn = ({ fields }, term) =>
    WEIGHTS[fields.findIndex((words) => words.some((word) => word.startsWith(term)))] ?? 0;

  /** The entries that have any of the terms, best first. A rare term counts for more, and the very name wins. */
  const find = (query) => {
    const terms = termsOf(query);
    const rarities = terms.map((term) =>
      Math.log(index.length / (1 + index.filter((one) => weightIn(one, term)).length)),
    );
    const scoreOf = (one) => {
      if (wordsOf(one.entry.name).join() === wordsOf(query).join()) return Number.MAX_VALUE;
      const weights = terms.map((term) => weightIn(one, term));
      const sum = weights.reduce((total, weight, i) => total + weight * rarities[i], 0);
      // The front page answers a teacher's questions.
      return sum * weights.filter(Boolean).length * (one.entry.address.startsWith('index.') ? 1.5 : 1);
    };
    return index
      .map((one) => ({ entry: one.entry, score: terms.length ? scoreOf(one) : 0 }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
  };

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
    const words = termsOf(search.value);
    const matches = find(search.value);
    found.hidden = !words.length;
    count.textContent = matches.length
      ? `${Math.min(matches.length, MOST_RESULTS)} of ${matches.length} found`
      : 'Nothing found. Try another word.';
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
