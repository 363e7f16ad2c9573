// The points: typed, pasted, clicked, or read from a file.
import { decode } from '../../dist/esm/cli/decode.js';
import { MAX_TEXT_LENGTH } from '../../dist/esm/limits.js';
import { byId, currentAttributes, fill, make, showProblem, withAttributes } from './dom.js';
import { inspect, settingsIn } from './inspect.js';

/** The longest text that a figure takes, in UTF-16 with its byte-order mark. */
const LARGEST_FILE = 2 * MAX_TEXT_LENGTH + 2;

/** The typed points, or else the figure's sample. A figure that is given as a `path` has neither. */
const pointsOf = (draft) =>
  draft.values.points ??
  currentAttributes(withAttributes(make(draft.tag), draft.attributesOf())).points ??
  '';

/** Takes the points in a file, unless they cannot be read: then the present ones stay. */
async function load(file, edit) {
  const bytes = file.size <= LARGEST_FILE && (await file.arrayBuffer().catch(() => null));
  const points = bytes ? decode(new Uint8Array(bytes)) : '';
  edit((draft) => {
    const { readable, problems } = inspect(draft.tag, { ...draft.attributesOf(), points });
    let fault;
    if (file.size > LARGEST_FILE) fault = 'It is larger than a figure can take.';
    else if (!bytes) fault = 'It could not be opened.';
    else if (!points.trim()) fault = 'It is empty.';
    else if (!readable) fault = problems.get('points');
    else draft.take(settingsIn(points));
    byId('points-notice').textContent = fault ? `${file.name} was not used. ${fault}` : `Read ${file.name}.`;
  });
}

function acceptFiles(edit) {
  const input = byId('file');
  byId('choose').addEventListener('click', () => input.click());
  input.addEventListener('change', async () => {
    if (input.files[0]) await load(input.files[0], edit);
    // Otherwise the same file, once mended, could not be chosen again.
    input.value = '';
  });
  for (const type of ['dragover', 'dragleave', 'drop']) {
    addEventListener(type, (event) => {
      const { types, files } = event.dataTransfer;
      if (!types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop' && files[0]) load(files[0], edit);
    });
  }
}

export function pointsPanel(edit) {
  const [text, clicking, clear] = ['points', 'clicking', 'clear'].map(byId);
  const click = (on, points) =>
    edit((draft) => {
      draft.clicking = on;
      draft.set('points', points);
    });
  text.addEventListener('input', ({ inputType }) => {
    const isPasted = inputType === 'insertFromPaste' || inputType === 'insertFromDrop';
    edit((draft) => draft.take(isPasted ? settingsIn(text.value) : { points: text.value }));
  });
  clicking.addEventListener('change', () => click(clicking.checked, text.value));
  clear.addEventListener('click', () => {
    click(true, '');
    byId('stage').scrollIntoView({ block: 'nearest' });
  });
  byId('sample').addEventListener('click', () => edit((draft) => draft.useSample()));
  acceptFiles(edit);

  return (draft, { problems }) => {
    fill(text, pointsOf(draft));
    showProblem(text, byId('points-problem'), problems.get('points'));
    const { drawable } = withAttributes(make(draft.tag), { drawable: '' });
    clicking.checked = drawable && draft.clicking;
    clear.disabled = clicking.disabled = !drawable;
  };
}
