export const OUR_SCRIPT = 'dist/bezier-elements.min.js';
export const JSXGRAPH_SCRIPT = 'bench/node_modules/jsxgraph/distrib/jsxgraphcore.js';

const script = (path) => `<script src="/${path}"></script>`;
const styles = (path) => `<link rel="stylesheet" href="/${path}">`;

/** `entry` draws the figures, and `head` loads what is not bundled with it. */
export const OURS = { name: 'Ours', entry: 'bench/contenders/ours.js', head: script(OUR_SCRIPT) };

/** Oldest first. Each is named by its commit. */
export const RELEASES = ['581377a', '8b5b438'].map((commit) => {
  const file = `bench/node_modules/release-${commit}.js`;
  return { ...OURS, name: commit, file, head: script(file) };
});

export const [FIRST_RELEASE, LAST_RELEASE] = [RELEASES[0], RELEASES.at(-1)];

export const OURS_AND_LAST = [OURS, LAST_RELEASE];

export const JSXGRAPH = {
  name: 'JSXGraph',
  entry: 'bench/contenders/jsxgraph.js',
  head: script(JSXGRAPH_SCRIPT) + styles('bench/node_modules/jsxgraph/distrib/jsxgraph.css'),
};

export const MAFS = {
  name: 'Mafs',
  entry: 'bench/contenders/mafs.jsx',
  head: `${styles('bench/node_modules/mafs/core.css')}<style>.MafsView { --mafs-bg: white }</style>`,
};

export const BY_HAND = { name: 'Hand-written', entry: 'bench/contenders/svg.js', head: '' };

export const PEERS = [JSXGRAPH, MAFS];
export const CONTENDERS = [OURS, LAST_RELEASE, ...PEERS, BY_HAND];
