import { bevelFamily } from './bevel';
import type { Family } from './core';
import { cylindricalFamily } from './cylindrical';
import { drawingFamily } from './drawing';
import { splineFamily } from './spline';
import { wormFamily } from './worm';

export const FAMILIES: readonly Family[] = [
  splineFamily,
  cylindricalFamily,
  bevelFamily,
  wormFamily,
  drawingFamily,
];
