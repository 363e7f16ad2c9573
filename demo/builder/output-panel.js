// The finished figure, to copy or save.
import { copyText } from '../../dist/esm/dom/input/clipboard.js';
import { byId, fill, make, tick } from './dom.js';
import { FOLDER } from './files.js';
import { FORMATS } from './formats.js';
import { inspect } from './inspect.js';
import { nameOf } from './names.js';

const FIGURE_HEIGHT = 440;
const ON_THIS_COMPUTER = /^(file:|https?:\/\/(localhost|127\.0\.0\.1)[:/])/;
const ONLY_HERE =
  ' As it stands it works only on this computer: say under “Use your own copy of the script” where that is.';

async function copy(output) {
  if ((await copyText(output.value, output)).key === 'copied') {
    byId('copied').textContent = 'Copied.';
  } else {
    output.focus();
    output.select();
    byId('copied').textContent = 'Press Ctrl+C or ⌘C to copy.';
  }
}

function save(text, name) {
  // A file on disk has no server to name its encoding.
  const mark = name.endsWith('.html') ? '<!doctype html>\n<meta charset="utf-8">\n' : '';
  const href = URL.createObjectURL(new Blob([mark, text, '\n']));
  make('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function outputPanel() {
  const [output, folder, followers] = ['output', 'folder', 'followers'].map(byId);
  let format = FORMATS.html;
  let draft;
  let problem;

  function show() {
    const place = {
      folder: (folder.value.trim() || FOLDER).replace(/\/?$/, '/'),
      height: FIGURE_HEIGHT + followers.offsetHeight,
      title: draft.values.label || draft.values.caption || nameOf(draft.tag),
    };
    const text = problem ? '' : format.write(draft, place);
    fill(output, text);
    const local = format.ending === 'html' && ON_THIS_COMPUTER.test(place.folder);
    byId('output-hint').textContent = format.hint + (local ? ONLY_HERE : '');
    byId('output-problem').textContent = problem ? `There is nothing to copy yet. ${problem}` : '';
    byId('copied').textContent = '';
    byId('copy').disabled = byId('save').disabled = !text;
  }

  for (const [key, choice] of Object.entries(FORMATS)) {
    const radio = make('input', {
      type: 'radio',
      name: 'format',
      id: `format-${key}`,
      checked: choice === format,
    });
    radio.addEventListener('change', () => {
      format = choice;
      show();
    });
    byId('formats').append(tick(radio, choice.name));
  }
  folder.placeholder = FOLDER;
  folder.addEventListener('input', show);
  byId('copy').addEventListener('click', () => copy(output));
  byId('save').addEventListener('click', () => save(output.value, `${draft.tag}.${format.ending}`));
  new ResizeObserver(() => format === FORMATS.iframe && show()).observe(followers);

  return (current, { problems, childErrors }) => {
    draft = current;
    // The preview is content with too few points while they are being clicked. The finished figure is not.
    const finished = draft.clicking ? inspect(draft.tag, draft.attributesOf()).problems : [];
    problem = [...problems, ...finished][0]?.[1] ?? childErrors.find(Boolean);
    show();
  };
}
