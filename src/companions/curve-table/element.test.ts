import { expect } from '@open-wc/testing';
import {
  all,
  buttonNamed,
  click,
  CUBIC,
  drag,
  handleAt,
  listen,
  mount,
  parts,
  press,
  restMouse,
  shifted,
  text,
  typeInto,
} from '../../../test/support.js';
import '../../index.js';

const linked = (attributes, data = 'points', tag = 'bezier-curve') =>
  mount(
    `<${tag} id="a" style="height: 200px" ${attributes}></${tag}><curve-table for="a" data="${data}"></curve-table>`,
  );
const cells = (table) =>
  all(table, 'tbody tr').map((row) =>
    [...row.children].map((cell) => cell.querySelector('input')?.value ?? text(cell)),
  );

afterEach(restMouse);

describe('curve-table', () => {
  it('moves a point or a weight that is typed, and follows a drag', async () => {
    const [figure, table] = await linked('points="0,0 1,4.00001 3,0" weights="1 1 1" snap="1"');
    const heard = listen(figure, 'point-change');
    await typeInto(all(table, 'input')[3], '-1/2');
    await typeInto(all(table, 'input')[5], '2,5');
    expect([figure.points[1], figure.weights]).to.deep.equal([
      [-0.5, 4.00001],
      [1, 2.5, 1],
    ]);
    expect(heard.map(({ reason, index }) => [reason, index])).to.deep.equal([['move', 1]]);
    await drag(handleAt(figure, 2), shifted(handleAt(figure, 2), 33, 0));
    expect(cells(table)).to.deep.equal([
      ['P0', '0', '0', '1'],
      ['P1', '-0.5', '4', '2.5'],
      ['P2', '4', '0', '1'],
    ]);
  });

  it('marks a bad cell and changes nothing', async () => {
    const [figure, table] = await linked('points="0,0 1,1" weights="1 1"');
    for (const [index, words] of [
      [0, '12x'],
      [2, '0'],
    ])
      await typeInto(all(table, 'input')[index], words);
    expect([figure.points[0], figure.weights, figure.error]).to.deep.equal([[0, 0], [1, 1], null]);
    expect(all(table, '[aria-invalid=true]').map(({ value }) => value)).to.deep.equal(['12x', '0']);
    expect(text(all(table, '[role=status]')[0])).to.match(/^x of P0: .*12x.* weight of P0: /);
    await press('Escape');
    expect(cells(table)[0]).to.deep.equal(['P0', '12x', '0', '1']);
  });

  it('offers no input for a point that cannot move', async () => {
    const [figure, table] = await linked(`points="${CUBIC}" locked="0"`);
    expect(all(table, 'input')).to.have.length(6);
    figure.readonly = true;
    await table.updateComplete;
    expect(all(table, 'input')).to.have.length(0);
  });

  it("shows the triangle in the figure's colours", async () => {
    const [figure, table] = await linked('points="0,0 2,4 4,0"', 'construction', 'decasteljau-steps');
    expect(cells(table)).to.deep.equal([
      ['0', '(0, 0)', '(1, 2)', '(2, 2)'],
      ['1', '(2, 4)', '(3, 2)', ''],
      ['2', '(4, 0)', '', ''],
    ]);
    const dots = parts(figure, 'construction').filter((path) => path.matches('.dots'));
    expect(
      all(table, 'thead th')
        .slice(2)
        .map((th) => getComputedStyle(th).borderBottomColor),
    ).to.deep.equal(dots.map((path) => getComputedStyle(path).fill));
  });

  it('pages a long table, and copies all of it at full precision', async () => {
    const [, table] = await linked('points="0,0 1,1" samples="31"', 'nodes');
    await click(buttonNamed(table, 'Next page'));
    expect([cells(table).length, cells(table)[0]]).to.deep.equal([11, ['20', '0.667', '0.667']]);
    const copied = [];
    navigator.clipboard.writeText = async (words) => void copied.push(words);
    for (const format of ['MATLAB', 'NumPy', 'JSON', 'CSV'])
      await click(buttonNamed(table, `Copy ${format}`));
    delete navigator.clipboard.writeText;
    const x = 1 / 30;
    [
      `[0 0; ${x} ${x}; `,
      `np.array([[0.0, 0.0], [${x}, ${x}], `,
      `[[0,0],[${x},${x}],`,
      `x,y\n0,0\n${x},${x}\n`,
    ].forEach((start, i) => expect(copied[i].slice(0, start.length)).to.equal(start));
    expect(JSON.parse(copied[2])).to.have.length(31);
  });

  it('says why a rational curve has no coefficients', async () => {
    const [, table] = await linked('points="0,0 1,1" weights="1 2"', 'coefficients');
    expect(text(table.shadowRoot)).to.contain('no polynomial');
  });
});

describe('data="steps"', () => {
  it("shows the construction only as far as the figure's step", async () => {
    const [figure, table] = await mount(
      '<decasteljau-steps id="a" points="0,0 2,4 4,0" t="0.5" step="1"></decasteljau-steps><curve-table for="a" data="steps"></curve-table>',
    );
    const cells = () => all(table, 'td.level').map(text).filter(Boolean);
    expect(cells()).to.have.members(['(0, 0)', '(2, 4)', '(4, 0)', '(1, 2)', '(3, 2)']);
    figure.step = 2;
    await table.updateComplete;
    expect(cells()).to.include('(2, 2)');
  });
});
