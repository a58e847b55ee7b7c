export { Line, placeAt, type Point, Sheet, SHEET_WIDTH, traced } from './drafting';
export { PENS } from './pens';
export type { Subject } from './sketch';
export { sketchOf, withChecks } from './sketch-of';
export { Hatching, metalOf, METALS } from './spline/metal';
export { flankOf, type Profile, threadSection, type WormShape, wormShapeOf } from './worm/outlines';
