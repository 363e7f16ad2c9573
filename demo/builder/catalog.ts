// The tags and their attributes, as the manifest lists them.
import manifest from 'bezier-elements/custom-elements.json';

interface Described {
  name: string;
  description: string;
}

interface Declaration extends Described {
  tagName: string;
  attributes: (Described & { fieldName: string; type: { text: string }; default?: string })[];
  slots: Described[];
}

export interface Option extends Described {
  property: string;
  kind: 'flag' | 'keyword' | 'keywords' | 'text';
  keywords: string[];
  /** The text of its default, if that is always the same. */
  fallback: string;
}

const declarations = manifest.modules.flatMap((module) => module.declarations as Declaration[]);

function kindOf(type: string): Option['kind'] {
  if (type === 'boolean') return 'flag';
  if (!type.includes("'")) return 'text';
  return type.endsWith('[]') ? 'keywords' : 'keyword';
}

const OPTIONS = new Map(
  declarations.map(({ tagName, attributes }) => [
    tagName,
    attributes.map(({ name, description, fieldName, type, default: literal = '' }): Option => {
      const keywords = type.text.match(/[\w-]+(?=')/g) ?? [];
      return {
        name,
        description,
        property: fieldName,
        kind: kindOf(type.text),
        keywords,
        fallback: literal.replace(/['[\],]/g, ''),
      };
    }),
  ]),
);

export const optionsOf = (tag: string): Option[] => OPTIONS.get(tag) ?? [];
export const optionOf = (tag: string, name: string): Option | undefined =>
  optionsOf(tag).find((option) => option.name === name);

export const TAGS = [...OPTIONS.keys()];
export const FIGURES = TAGS.filter((tag) => optionOf(tag, 'points'));
export const COMPANIONS = declarations
  .filter(({ tagName, slots }) => !FIGURES.includes(tagName) && slots.some(({ name }) => name === 'caption'))
  .map(({ tagName }) => tagName);
export const STAGE = 'curve-stage';
export const EXERCISE = 'curve-exercise';

export const isOfAllFigures = (name: string): boolean => FIGURES.every((tag) => optionOf(tag, name));
