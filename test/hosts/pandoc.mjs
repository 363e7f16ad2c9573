// One file of notes through the filter and the Quarto extension, to every format.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { project } from './programs.mjs';

const NOTES = readFileSync(new URL('notes.md', import.meta.url), 'utf8');
const FILTER = '--filter bezier-elements-pandoc';

/** The captions, values, numbers and question. The point is (P0 + 3 P1 + 3 P2 + P3) / 8. */
const WORDS = [/A cubic with/, /100% & more/, /It is at \(1\.500, 3\.375\), within its convex hull/, /\(1\.5, 4\.5\)/, /Four points/, /Divide each leg/, /is 0\.750/, /A vase of radius/, /foot is at \(0\.900, 0\.000, 0\.000\)/, /Where is the curve at/, /Point at t = 0\.25/, /bei \(1,500; 3,375\)/]; // prettier-ignore
/** The curve, its basis, three stages and the vase. */
const PICTURES = 6;

function assertWhole(text) {
  const plain = text.replace(/\s+/g, ' ').replaceAll('&amp;', '&');
  for (const words of WORDS) assert.match(plain, words);
}

const withoutTags = (xml) => xml.replace(/<(style|title)>.*?<\/\1>|<[^>]*>/gs, '');
const countIn = (text, pattern) => text.match(pattern)?.length ?? 0;

describe('the filter', () => {
  const { run, read } = project({ 'notes.md': NOTES });
  const convert = (options) => run(`pandoc notes.md ${FILTER} --fail-if-warnings --mathml ${options}`);

  for (const [format, options] of [
    ['LaTeX', ''],
    ['Beamer', '--to beamer'],
    ['Typst', '--pdf-engine typst --variable mainfont="Libertinus Serif"'],
  ])
    it(`makes a PDF by ${format}, with the author's text as text`, () => {
      convert(`${options} --output a.pdf`);
      const text = run('pdftotext a.pdf -');
      assertWhole(text);
      assert.match(text, /50% & .*\\input\{x\} ?< ?b ?>/s);
      assert.match(text.replace(/\s/g, '').normalize('NFKC'), /y\(t\)=−3t3−9t2\+12t/);
    });

  it('gives LaTeX a picture for each stage, and Beamer overlays', () => {
    assert.equal(countIn(convert('--to latex'), /\\begin\{tikzpicture\}/g), PICTURES);
    assert.match(convert('--to beamer'), /\\only<3>.*\\onslide<3->\S*\s+Now/s);
  });

  for (const [ending, parts] of [
    ['docx', 'word/document.xml'],
    ['pptx', 'ppt/slides/*.xml'],
    ['odt', 'content.xml'],
  ])
    it(`makes a ${ending} file with its pictures`, () => {
      convert(`--output a.${ending}`);
      const xml = run(`unzip -p a.${ending} '${parts}'`);
      assertWhole(withoutTags(xml.replaceAll('<text:s />', ' ')));
      assert.equal(countIn(run(`unzip -l a.${ending}`), /\.png$/gm), PICTURES);
      assert.match(xml, /<m:f>|Formula-/);
    });

  it('makes an EPUB that is valid', () => {
    convert('--output a.epub');
    assert.match(run('java -jar /usr/share/java/epubcheck.jar a.epub'), /No errors or warnings/);
    const chapter = run("unzip -p a.epub 'EPUB/text/ch*.xhtml'");
    assertWhole(withoutTags(chapter));
    assert.equal(countIn(chapter, /class="bz-picture/g), PICTURES);
  });

  it('makes a page that needs no second prerendering, from any dialect of Markdown', () => {
    for (const from of ['markdown', 'commonmark_x']) {
      convert(`--from ${from} --standalone --wrap none --output a.html`);
      run('bezier-elements prerender a.html --output b.html');
      assert.equal(read('b.html'), read('a.html'));
      assert.equal(countIn(read('a.html'), /class="bz-picture/g), 4);
    }
  });

  it('finds tags in lists, notes and cells, and across paragraphs', () => {
    const value = '<curve-value for="c" of="t"></curve-value>';
    const text = project({
      'a.md': `- An item *with ${value}*^[A note: ${value}]\n\n  <bezier-curve id="c" t="0.125">\n\n  <div slot="caption">\n\n  Far.\n\n  </div>\n\n  </bezier-curve>\n\n| a |\n|---|\n| ${value} |\n\n<curve-stage for="c" t="1">\n\nOne.\n\nTwo: ${value}\n\n</curve-stage>\n\n\`<bezier-curve>\``,
    }).run(`pandoc a.md ${FILTER} --to latex`);
    assert.deepEqual(
      [/0\.125/g, /Two: 1\.000/g, /Far\./g, /begin\{tikzpicture/g, /bezier-curve/g].map((one) =>
        countIn(text, one),
      ),
      [3, 1, 1, 2, 1],
    );
  });

  for (const [markdown, message] of [
    ['Text.\n\n<bezier-curve points="0,0 x"></bezier-curve>', /^a\.md:3: <bezier-curve> points: .*"x"/],
    ['It is at <curve-value for="c" of="t"></curve-value>.', /^a\.md:1: <curve-value> for: /],
    ['<bezier-curve />\n\nText.', /^a\.md:1: .*<\/bezier-curve>/],
  ])
    it(`stops at ${markdown}`, () => {
      const { status, stderr } = project({ 'a.md': markdown }).attempt(
        `pandoc a.md ${FILTER} --output a.docx`,
      );
      assert.notEqual(status, 0);
      assert.match(stderr, message);
    });
});

describe('the extension', () => {
  const front = 'filters: [bezier-elements]\npdf-engine: pdflatex\ntitle:';
  const wrong = '---\nfilters: [bezier-elements]\n---\n\n<bezier-curve t="x"></bezier-curve>';
  const { run, attempt } = project({ 'notes.qmd': NOTES.replace('title:', front), 'wrong.qmd': wrong });
  run('quarto add ../bezier-elements/dist/quarto --no-prompt');

  for (const format of ['pdf', 'beamer'])
    it(`makes ${format}`, () =>
      assertWhole(run(`quarto render notes.qmd --to ${format} >&2; pdftotext notes.pdf -`)));

  it('makes an EPUB', () =>
    assertWhole(
      withoutTags(run("quarto render notes.qmd --to epub >&2; unzip -p notes.epub 'EPUB/text/ch*.xhtml'")),
    ));

  it('names the line of a wrong figure', () =>
    assert.match(attempt('quarto render wrong.qmd').stderr, /wrong\.qmd:5: <bezier-curve> t: /));
});
