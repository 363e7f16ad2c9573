import { describe, it } from 'node:test';
import { expect } from 'chai';
import { writeHTML } from '../../features/export/html.js';
import { Figure } from '../../model/figure.js';
import { applyEdit, write } from '../../model/store/write.js';
import { bezierSurface } from './kind.js';

const TWO_BY_THREE = '0 0 0   1 0 1   2 0 0\n0 1 0   1 1 2   2 1 0';
const THREE_BY_TWO = '0,0,0;1,0,1\n0,1,0;1,1,2\n0,2,0;1,2,0';

function surface(settings) {
  const figure = new Figure(bezierSurface);
  write(figure, 'author', settings);
  return figure;
}

const sizeOf = (item) => [item.shape.net.rows, item.shape.net.columns];

describe("a surface's net", () => {
  it('is as the text lays it out, unless columns says otherwise', () => {
    expect(sizeOf(surface({ points: TWO_BY_THREE }))).to.eql([2, 3]);
    expect(sizeOf(surface({ points: TWO_BY_THREE, columns: 2 }))).to.eql([3, 2]);
  });

  it('is square for a square number of points, wherever the lines end', () => {
    const line = '0,0,0 1,0,0 2,0,0 3,0,0 0,1,0 1,1,0 2,1,0 3,1,0';
    expect(sizeOf(surface({ points: `${line}\n${line}` }))).to.eql([4, 4]);
  });

  it('holds through an edit, and gives way to another text', () => {
    const figure = surface({ points: TWO_BY_THREE });
    const points = figure.points.with(0, [0, 0, 5]);
    expect(applyEdit(figure, { change: { points }, index: 0, action: 'move' })).to.equal(undefined);
    expect(sizeOf(figure)).to.eql([2, 3]);
    expect(writeHTML(figure)).to.contain('columns="3"');
    write(figure, 'author', { points: THREE_BY_TWO });
    expect(sizeOf(figure)).to.eql([3, 2]);
  });

  it('is that of each patch of a patch file', () => {
    const patch = '1 2\n0 0 0\n1 0 1\n2 0 0\n0 1 1\n1 1 0\n2 1 0\n';
    const figure = surface({ points: `4\n${patch.repeat(4)}` });
    expect([figure.shape.patches.count, ...sizeOf(figure)]).to.eql([4, 2, 3]);
    expect(writeHTML(figure)).to.match(/columns="3" patches="4"/);
  });
});
