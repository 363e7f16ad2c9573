// The manifest's elements as editors want them: completion for VS Code's HTML, and types for Vue's templates.

const markdown = (value) => ({ kind: 'markdown', value });

/** `v` is VS Code's set for an attribute that needs no value. */
function valuesOf({ type: { text } }) {
  if (text === 'boolean') return { valueSet: 'v' };
  const keywords = text.match(/(?<=')[\w-]+(?=')/g);
  return keywords && { values: keywords.map((name) => ({ name })) };
}

export const htmlData = (elements) => ({
  version: 1.1,
  tags: elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: markdown(description),
    attributes: attributes.map((attribute) => ({
      name: attribute.name,
      description: markdown(
        attribute.description + (attribute.default ? `\n\nBy default \`${attribute.default}\`.` : ''),
      ),
      ...valuesOf(attribute),
    })),
  })),
});

export const vueModule = (
  elements,
) => `const TAGS = ${JSON.stringify(elements.map(({ tagName }) => tagName))};

export const isCustomElement = (tag) => TAGS.includes(tag);
`;

const capitalized = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
const comment = (text) => `/** ${text.replaceAll('*/', '*\\/')} */`;

/** A keyword has to be one of its list. Anything else may also be the text of its attribute. */
function typeOf({ type: { text } }) {
  if (text === 'boolean') return "boolean | ''";
  const given = text.replace(/\bPoint\b/g, 'number[]').replace(' | null', '');
  return text.includes("'") && !text.includes('[]') ? `${given} | null` : `${given} | string | null`;
}

function componentOf({ tagName, name, description, attributes, events }) {
  const members = [
    ...attributes.map(
      (attribute) => `${comment(attribute.description)} ${attribute.fieldName}?: ${typeOf(attribute)};`,
    ),
    ...events.map(({ name: type, description: when, type: { text } }) => {
      const event = text === 'Event' ? text : `Ours.${text}`;
      return `${comment(when)} on${capitalized(type)}?: (event: ${event}) => void;`;
    }),
  ];
  return `    ${comment(description)}\n    '${tagName}': Tag<Ours.${name}, {\n${members.map((line) => `      ${line}\n`).join('')}    }>;\n`;
}

export const vueTypes = (elements) => `import type { HTMLAttributes, PublicProps } from 'vue';
import type * as Ours from './esm/classes.js';

type Tag<Element, Props> = new () => Element & {
  $props: Props & Omit<HTMLAttributes, keyof Props> & PublicProps & { slot?: string };
};

declare module 'vue' {
  interface GlobalComponents {
${elements.map(componentOf).join('')}  }
}

/** For Vue's \`compilerOptions\`: whether a tag is one of ours. */
export function isCustomElement(tag: string): boolean;
`;
