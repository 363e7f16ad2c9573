import { copy } from '../../attributes/copy.js';
import type { Given } from '../../dom/properties.js';
import { SurfaceElement } from '../surface-element.js';
import { subdivisionSurface } from './kind.js';
import type { MeshShape } from './shape.js';

/**
 * A mesh that a subdivision scheme refines. `nodes` and `nodeFaces` are the result.
 *
 * @tag subdivision-surface
 * @example
 * <subdivision-surface points="1,1,1 1,-1,-1 -1,1,-1 -1,-1,1" faces="0 1 2; 0 3 1; 0 2 3; 1 3 2" scheme="loop" depth="3"></subdivision-surface>
 */
export class SubdivisionSurface extends SurfaceElement {
  /** @internal */
  static override kind = subdivisionSurface;
  /** @internal */
  static override features = ['controls'];

  /** The indices of each face, from 0, with `;` between faces. By default, those of `obj`, or of a cube. */
  get faces(): number[][] {
    return (
      (!this.obj && this.read<number[][] | undefined>('faces')) || copy(this.#mesh.topology?.given ?? [])
    );
  }
  set faces(value: Given<readonly (readonly number[])[]>) {
    this.write('faces', value);
  }

  /** The text of a Wavefront OBJ file, in place of `points` and `faces`. */
  get obj(): string {
    return this.read('obj');
  }
  set obj(value: Given<string>) {
    this.write('obj', value);
  }

  /** The axis that is drawn upwards. With `obj` it is by default `y`. */
  get up(): 'y' | 'z' {
    return this.read('up');
  }
  set up(value: Given<'y' | 'z'>) {
    this.write('up', value);
  }

  /** The rule. `loop` takes only triangles. */
  get scheme(): 'catmull-clark' | 'loop' | 'doo-sabin' {
    return this.read('scheme');
  }
  set scheme(value: Given<'catmull-clark' | 'loop' | 'doo-sabin'>) {
    this.write('scheme', value);
  }

  /** How many times the mesh is refined. */
  get depth(): number {
    return this.read('depth');
  }
  set depth(value: Given<number>) {
    this.write('depth', value);
  }

  /** The faces of the refined mesh, as indices into `nodes`. */
  get nodeFaces(): number[][] {
    const { topology, depth = 0 } = this.#mesh;
    return copy(topology?.facesAt(depth) ?? []);
  }

  get #mesh(): Partial<MeshShape> {
    return this.item.shape as Partial<MeshShape>;
  }
}
