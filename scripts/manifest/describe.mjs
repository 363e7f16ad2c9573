// The public face of each element: what the analyzer reads in the source, checked against the running classes.
import { analyze } from './declarations.mjs';
import { findLayers } from './layers.mjs';
import { classOf, folderOf } from './library.mjs';

/** `id` and `hidden` are HTML's own, and `htmlfor` is another spelling of `for`. */
const UNDOCUMENTED = ['id', 'hidden', 'htmlfor'];
/** The browser watches these itself, on a form control. */
const NATIVE = ['disabled', 'form'];
/** Properties that can be set, and have no attribute of their own. */
const WITHOUT_ATTRIBUTE = ['value', 'htmlFor', 'answer'];

/** Keys in one order, and one line of prose. */
const tidy = ({ name, description, inheritedFrom, ...rest }) => ({
  name,
  description: description?.replace(/\s+/g, ' '),
  ...rest,
  inheritedFrom,
});

/** The analyzer also takes a constructor's assignments for public fields. Those are not on the prototype. */
const isPublic = ({ name, privacy = 'public', static: isStatic }, { prototype }) =>
  privacy === 'public' && !isStatic && name in prototype;

/** A setting as JavaScript, unless it is absent, empty or worked out from the others. */
function literal(value) {
  if (value === undefined || value.length === 0) return undefined;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  return typeof value === 'string' ? `'${value}'` : String(value);
}

function describe(declaration, { classes, attributeName, LAYER_NAMES }) {
  const { name, tagName, description } = declaration;
  const element = classes[name];
  // That makes its accessors.
  element.finalize();
  const spelledOut = (text) =>
    text.replace(/\bLayer\b/g, `(${LAYER_NAMES.map(literal).join(' | ')})`).replace(/\s+/g, ' ');
  const members = declaration.members
    .filter((member) => isPublic(member, element))
    .map((member) => {
      if (member.kind !== 'field') return tidy(member);
      const type = { text: spelledOut(member.type.text) };
      const isDeclared = member.name === 'value' && 'value' in element.declared;
      if (member.readonly || (WITHOUT_ATTRIBUTE.includes(member.name) && !isDeclared))
        return tidy({ ...member, type });
      const fallback = member.name === 'disabled' ? false : element.declared[member.name]?.fallback;
      return tidy({ ...member, type, default: literal(fallback), attribute: attributeName(member.name) });
    });
  const order = [...Object.keys(element.declared), ...NATIVE];
  const attributes = members
    .filter((member) => member.attribute)
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
    .map((field) => ({
      name: field.attribute,
      fieldName: field.name,
      description: field.description,
      type: { text: field.name === 'form' ? 'string' : field.type.text.replace(/ \| null$/, '') },
      default: field.default,
      inheritedFrom: field.inheritedFrom,
    }));
  const lists = ['events', 'slots', 'cssParts', 'cssProperties'].map((key) => [
    key,
    (declaration[key] ?? []).map(tidy),
  ]);
  return {
    kind: 'class',
    customElement: true,
    tagName,
    name,
    description,
    // The classes in between are no part of the package's face, so each element lists their members as its own.
    superclass: { name: 'LitElement', package: 'lit' },
    attributes,
    members,
    ...Object.fromEntries(lists),
  };
}

/** Where an element's doc comments and its code disagree. */
function faultsOf(element, { classes }) {
  const { name, tagName, attributes, members, events, slots, cssParts, cssProperties } = element;
  const namesOf = (list) => list.map((item) => item.name);
  const missing = (names, ...lists) => names.filter((item) => !lists.flat().includes(item));
  // A stage also observes the attributes of figures, which are described there.
  const isOwn = (attribute) => tagName !== 'curve-stage' || attribute in classes[name].declared;
  const isLowerCaseProperty = (attribute) =>
    attributes.some((own) => own.name !== attribute && own.fieldName?.toLowerCase() === attribute);
  const observed = classes[name].observedAttributes.filter((one) => isOwn(one) && !isLowerCaseProperty(one));
  const bare = [...members, ...events, ...slots, ...cssParts, ...cssProperties].filter(
    (item) => !item.description,
  );
  return [
    ...missing(observed, namesOf(attributes), UNDOCUMENTED).map((x) => `${x} is observed but has no setter`),
    ...missing(namesOf(attributes), observed, NATIVE).map((x) => `${x} has a setter but is not observed`),
    ...namesOf(bare).map((x) => `${x} is public but has no doc comment`),
  ].map((fault) => `${tagName}: ${fault}`);
}

/** The declarations of all elements, the figures first. Throws if one of them would be untrue. */
export function describeElements(library) {
  const declarations = analyze();
  const { FIGURE_TAGS, TAGS } = library;
  const inheritedFrom = { name: 'FigureElement' };
  const layers = findLayers(library.FEATURES).map(({ name, description }) => ({
    name,
    description,
    inheritedFrom,
  }));
  const elements = TAGS.map((tag) => {
    const declaration = declarations.find(({ name }) => name === classOf(tag));
    if (declaration?.tagName !== tag)
      throw new Error(`${classOf(tag)} lacks "@tag ${tag}" in its doc comment`);
    const cssParts = [...declaration.cssParts, ...(FIGURE_TAGS.includes(tag) ? layers : [])];
    return describe({ ...declaration, cssParts }, library);
  });
  const faults = elements.flatMap((element) => faultsOf(element, library));
  if (faults.length) throw new Error(faults.join('\n'));
  return elements;
}

/** The modules of the package that declare, register and export the elements. */
export function toManifest(elements) {
  const module = (path, declarations, exports) => ({
    kind: 'javascript-module',
    path: `dist/esm/${path}.js`,
    declarations,
    exports,
  });
  const reference = ({ name, tagName }) => ({ name, module: `dist/esm/${folderOf(tagName)}/element.js` });
  const exported = (element) => ({ kind: 'js', name: element.name, declaration: reference(element) });
  const defined = (element) => ({
    kind: 'custom-element-definition',
    name: element.tagName,
    declaration: reference(element),
  });
  return {
    schemaVersion: '1.0.0',
    modules: [
      ...elements.map((element) =>
        module(`${folderOf(element.tagName)}/element`, [element], [exported(element)]),
      ),
      ...['define', 'core'].flatMap((folder) =>
        elements.map((element) =>
          module(`${folder}/${element.tagName}`, [], [exported(element), defined(element)]),
        ),
      ),
      ...['index', 'classes'].map((path) => module(path, [], elements.map(exported))),
    ],
  };
}
