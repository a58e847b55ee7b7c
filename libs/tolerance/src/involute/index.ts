// The mathematics of involute teeth, for splines and gears alike. It knows no standard and no tolerance.
export * from './chord';
export * from './inverse';
export * from './measures';
export * from './teeth';
