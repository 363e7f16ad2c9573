// Every layer, found by its definition: `export const name = defineLayer({ name, order, … })` in a file that a list names.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { parse } from './comments.mjs';

const LIST = 'src/features/layers/list.ts';

function layerIn(path) {
  const definition = parse(path).statements.find(
    (node) => node.declarationList?.declarations[0].initializer?.expression?.text === 'defineLayer',
  );
  const [{ properties }] = definition.declarationList.declarations[0].initializer.arguments;
  const valueOf = (key) => properties.find(({ name }) => name.text === key).initializer.text;
  return {
    name: valueOf('name'),
    order: Number(valueOf('order')),
    description: definition.jsDoc?.[0].comment,
  };
}

/** In the order of the reference: those of the list, and then each feature's own, in its `layer.ts`. */
export function findLayers(features) {
  const listed = parse(LIST).statements.map(({ moduleSpecifier }) =>
    posix.join(posix.dirname(LIST), moduleSpecifier.text.replace(/js$/, 'ts')),
  );
  const own = features.map((name) => `src/features/${name}/layer.ts`).filter(existsSync);
  return [...listed, ...own].map(layerIn);
}
