import { describe, it } from 'node:test';
import { expect } from 'chai';
import { SERIES } from '../companions/curve-plot/plot.js';
import { FIGURE_KINDS } from '../figures/kinds.js';
import { LANGUAGES } from '../tags.js';
import { addedLanguages } from './added-languages.js';
import { en } from './en/index.js';
import { translatorFor } from './translators.js';
import '../lang/de.js';
import '../lang/es.js';
import '../lang/fr.js';
import '../lang/zh.js';

describe('the languages', () => {
  for (const code of LANGUAGES) {
    it(`${code} has every key, and uses every argument that English does`, () => {
      const { words } = addedLanguages().find(({ lang }) => lang === code);
      expect(Object.keys(words).sort()).to.deep.equal(Object.keys(en).sort());
      for (const [key, entry] of Object.entries(en)) {
        expect(typeof words[key], key).to.equal(typeof entry);
        // The author's message is in English, so a language says these in its own way.
        if (typeof entry !== 'function' || ['describeJoints', 'notANumber'].includes(key)) continue;
        const args = [71, 72, 73, 74].map(String);
        for (const arg of args.filter((one) => entry(...args).includes(one)))
          expect(words[key](...args), key).to.contain(arg);
      }
    });
  }

  it('have a word for every slider and every series', () => {
    const sliders = FIGURE_KINDS.flatMap(({ attributes }) =>
      Object.keys(attributes).filter((name) => attributes[name].slider),
    );
    const keys = [
      ...sliders.map((name) => `${name}Slider`),
      ...SERIES.filter((name) => name.length > 4).map((name) => `${name}Series`),
    ];
    expect(keys.filter((key) => !(key in en))).to.deep.equal([]);
  });

  it('choose plurals and the decimal sign by the whole tag', () => {
    expect(translatorFor('de').numerals('(1.5, 2)')).to.equal('(1,5; 2)');
    expect(translatorFor('de-CH').numerals('(1.5, 2)')).to.equal('(1.5, 2)');
    expect(translatorFor('es-MX').numerals('1.5')).to.equal('1.5');
    expect(translatorFor('zh-Hans').numerals('1.5')).to.equal('1.5');
    expect(
      [0, 1, 2].map((n) => translatorFor('fr').say('convergence', n, '1').split(' ')[1].replace(/\W+$/, '')),
    ).to.deep.equal(['sommet', 'sommet', 'sommets']);
  });

  it('leave a language that is not loaded in English, with its decimal point', () => {
    expect(translatorFor('it').say('play')).to.equal('Play');
    expect(translatorFor('it').numerals('1.5')).to.equal('1.5');
  });
});
