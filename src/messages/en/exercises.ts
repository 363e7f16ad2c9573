// The words of exercises.
import { count } from '../english.js';

export const exerciseWords = {
  exercise: 'Exercise',
  askMatch: 'Drag the points until the curve matches the target.',
  askJoints: (continuity: string) => `Drag the points until every joint is ${continuity}.`,
  pointTable: 'Point',
  pointRow: 'the point',
  levelRow: (level: number, point: number) => `Level ${level}, point ${point}`,
  nodeRow: (node: number) => `node ${node}`,
  segmentRow: (piece: number, index: number) => `point ${index} of piece ${piece}`,
  coefficientRow: (piece: number, power: number) => `power ${power} of piece ${piece}`,
  extraRow: (row: number) => `row ${row}`,
  orPaste: 'Or paste what your program printed',
  typeOrPaste: 'Type or paste your answer',
  asRead: 'Your text, as it was read',
  rowsShown: (first: number, last: number, rows: number) => `Rows ${first} to ${last} of ${rows}`,
  check: 'Check',
  showAnswer: 'Show the answer',
  hideAnswer: 'Hide the answer',
  theAnswer: 'The answer',
  right: 'right',
  wrong: 'wrong',
  noAnswer: 'There is no answer to check yet.',
  unreadable: 'Your answer could not be read, so it has not been marked.',
  wrongDimension: (found: number, needed: number) =>
    `Your points have ${found} coordinates, but those of the figure have ${needed}.`,
  stale: 'The figure has changed, and the question with it. Check again.',
  pointRight: 'Right: that is the point.',
  nodesRight: (nodes: number) => `All ${count(nodes, 'node')} are right.`,
  numbersRight: (numbers: number) =>
    numbers === 1 ? 'The number is right.' : `All ${count(numbers, 'number')} are right.`,
  someRight: (right: number, numbers: number) =>
    `Not yet: ${right} of ${count(numbers, 'number')} ${right === 1 || numbers === 1 ? 'is' : 'are'} right.`,
  firstWrong: (cell: string) => `The first wrong one is ${cell}.`,
  firstEmpty: (cell: string) => `The first that is missing is ${cell}.`,
  inRow: (cell: string, row: number) => `${cell}, in row ${row}`,
  pointCount: (found: number, needed: number) =>
    `The count is wrong: you gave ${count(found, 'point')}, and there should be ${needed}.`,
  valueCount: (found: number, needed: number) =>
    `The count is wrong: you gave ${count(found, 'value')}, and there should be ${needed}.`,
  repeatedJointsSlip: 'The joints seem to be repeated. Where two pieces meet, list the point once.',
  sharedJointsSlip: 'The joints seem to be listed only once. Each piece has both of its ends.',
  givenPointsSlip: 'The given points seem to be included. Start with the first level.',
  reversedSlip: 'The order seems to be reversed.',
  swappedAxesSlip: 'The axes x and y seem to be swapped.',
  noValueNow: 'What is asked for has no value just now. Move the figure until it has.',
  valueTable: 'Values',
  askPoints: 'Drag each point to its place.',
  atUV: (title: string, u: string, v: string) => `${title} at u = ${u}, v = ${v}`,
  startAgain: 'Start again',
  onTheTarget: 'Points on the target',
  pointsRight: 'Right: every point is in its place.',
  somePointsRight: (right: number, points: number) =>
    `Not yet: ${right} of ${count(points, 'point')} ${right === 1 || points === 1 ? 'is' : 'are'} in place.`,
  swappedPointsSlip: 'Two points seem to be swapped.',
  halfReversedSlip: 'The second half seems to run backwards. List each piece from its start to its end.',
  swappedParametersSlip: 'It seems that u and v are swapped.',
  decimalsSlip: (decimals: number) =>
    `The numbers seem to be rounded too far. More decimals are needed: give at least ${decimals}.`,
  jointDerivatives: (place: string, order: number, before: string, after: string) =>
    `At ${place}, the ${order > 1 ? 'second' : 'first'} derivative jumps from ${before} to ${after}.`,
  mirroredSlip: (t: string) => `It seems that ${t} and 1 − ${t} are swapped.`,
  matched: 'Right: the curve matches the target.',
  notMatched: (gap: string, tolerance: string) =>
    `Not yet: the curve is up to ${gap} away from the target, and has to come within ${tolerance}.`,
  targetShown: 'The target is picked out in the figure.',
  noJoints: 'The figure has no joint yet.',
  jointsRight: (continuity: string) => `Right: every joint is ${continuity}.`,
  someJointsRight: (right: number, joints: number, continuity: string) =>
    `Not yet: ${right} of ${count(joints, 'joint')} ${right === 1 || joints === 1 ? 'is' : 'are'} ${continuity}.`,
  jointAt: (place: string) => `the joint at ${place}`,
  gapFault: (joint: string) => `The curve jumps at ${joint}.`,
  cornerFault: (joint: string) => `There is still a corner at ${joint}.`,
  speedFault: (joint: string) => `At ${joint}, the direction is right, but the speed jumps.`,
  bendFault: (joint: string) => `At ${joint}, the first derivatives agree, but the second do not.`,
  oneSolution: 'One of the answers is drawn dashed in the figure.',
  jointRule: (order: number) =>
    order
      ? `At each joint, both pieces need the same first${order > 1 ? ' and second derivatives' : ' derivative'}.`
      : 'At each joint, both pieces need tangents that point the same way.',
};
