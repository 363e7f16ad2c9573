// The words of surfaces.
import { count } from '../english.js';

export const surfaceWords = {
  surfaceTitle: (rows: number, columns: number) => `Bézier surface on a ${rows} by ${columns} net`,
  patchesTitle: (patches: number, rows: number, columns: number) =>
    `Bézier surface of ${patches} patches, each on a ${rows} by ${columns} net`,
  splineSurfaceTitle: (degreeU: number, degreeV: number, rows: number, columns: number, rational: boolean) =>
    `${rational ? 'Rational ' : ''}B-spline surface of degree ${degreeU} by ${degreeV} on a ${rows} by ${columns} net`,
  revolvedTitle: (angle: string) => `Surface of a profile turned through ${angle}°`,
  triangleTitle: (degree: number, rational: boolean) =>
    `${rational ? 'Rational ' : ''}Bézier triangle of degree ${degree}`,
  meshTitle: (scheme: string, depth: number, faces: number) =>
    `${scheme} subdivision to depth ${depth}, with ${count(faces, 'face')}`,
  turnPatches: 'View in space. Arrow keys turn it; Page Up and Page Down choose a patch.',
  patchNumber: (patch: number) => `Patch ${patch}`,
  previousPatch: 'Previous patch',
  nextPatch: 'Next patch',
};
