// The classes of the elements as the analyzer reads them, each with all that it inherits.
import { readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { filesIn } from '../folders.mjs';
import { parse } from './comments.mjs';

const LISTS = ['members', 'events', 'slots', 'cssParts', 'cssProperties'];

/** The analyzer reads only classes, so it is given an interface of properties as one. */
function declarationsIn(path) {
  const text = readFileSync(path, 'utf8').replace(/^export interface (\w+Properties) /gm, 'export class $1 ');
  const { modules } = create({ modules: [ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true)] });
  // `interface FigureElement extends FigureProperties {}` gives the class of that name those properties.
  const merged = parse(path).statements.filter(ts.isInterfaceDeclaration);
  return modules[0].declarations.map((declaration) => {
    const clause = merged.find(({ name }) => name.text === declaration.name)?.heritageClauses?.[0];
    const interfaces = clause?.types.map(({ expression }) => expression.text) ?? [];
    return { ...declaration, bases: [...new Set([declaration.superclass?.name, ...interfaces])] };
  });
}

export function analyze() {
  const all = filesIn('src')
    .filter((path) => /(element|\/properties|figure-properties)\.ts$/.test(path))
    .flatMap(declarationsIn);

  function withInherited(declaration) {
    const bases = declaration.bases
      .flatMap((name) => all.find((other) => other.name === name) ?? [])
      .map(withInherited);
    const lists = LISTS.map((key) => {
      const own = declaration[key] ?? [];
      const inherited = bases.flatMap((base) =>
        base[key].map((item) => ({ inheritedFrom: { name: base.name }, ...item })),
      );
      return [key, [...own, ...inherited.filter((item) => !own.some(({ name }) => name === item.name))]];
    });
    return { ...declaration, ...Object.fromEntries(lists) };
  }

  return all.map(withInherited);
}
