// Marks the lessons whose exercise the reader has solved, from what `remember` keeps in this browser.
{
  const links = [...document.querySelectorAll('.lessons a')];
  const [status, clear] = document.querySelector('#progress').children;

  /** A host may serve a page without its ending. */
  const keysOf = ({ pathname }) =>
    [pathname, pathname.replace(/\.html$/, '')].map((path) => `bezier-elements:${path}#answer`);

  /** The newest entry under a key. Storage may be blocked, or hold something else. */
  const workUnder = (key) => {
    try {
      const { version, entries } = JSON.parse(localStorage.getItem(key));
      return version === 1 ? entries[0] : undefined;
    } catch {
      return undefined;
    }
  };

  const show = () => {
    const solved = links.filter((link) => keysOf(link).some((key) => workUnder(key)?.own?.correct === true));
    for (const mark of document.querySelectorAll('.solved')) mark.remove();
    for (const link of solved)
      link.after(
        Object.assign(document.createElement('span'), { className: 'solved', textContent: '✓ Solved' }),
      );
    status.textContent = `You have solved ${solved.length} of ${links.length} exercises.`;
    clear.hidden = !links.flatMap(keysOf).some(workUnder);
  };

  clear.addEventListener('click', () => {
    if (!confirm('Clear your answers to all the exercises?')) return;
    for (const key of links.flatMap(keysOf)) localStorage.removeItem(key);
    show();
    links[0].focus();
  });
  // Back may bring this page as it was left, and a lesson may be open in another tab.
  for (const type of ['pageshow', 'storage']) addEventListener(type, show);
  show();
}
