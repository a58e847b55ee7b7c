import { dec, type Decimal } from '../../core';

/** A basic rack. Each diameter is m (z + its figure); the form height and the root radius are in modules. */
export interface Profile {
  name: string;
  alpha: Decimal;
  root: 'flat' | 'round';
  hubRoot: number;
  hubForm: number;
  shaftTip: number;
  formHeight: number;
  rootRadius: number;
  /** The least and the greatest module that the standard lists. */
  modules: [number, number];
}

const THIRTY = { alpha: dec(30), hubForm: 1.2, shaftTip: 1, formHeight: 0.6 };

export const PROFILES: Profile[] = [
  { name: '30P', ...THIRTY, root: 'flat', hubRoot: 1.5, rootRadius: 0.2, modules: [0.5, 10] },
  { name: '30R', ...THIRTY, root: 'round', hubRoot: 1.8, rootRadius: 0.4, modules: [0.5, 10] },
  {
    name: '37.5',
    alpha: dec(37.5),
    root: 'round',
    hubRoot: 1.4,
    hubForm: 1.1,
    shaftTip: 0.9,
    formHeight: 0.55,
    rootRadius: 0.3,
    modules: [0.5, 10],
  },
  {
    name: '45',
    alpha: dec(45),
    root: 'round',
    hubRoot: 1.2,
    hubForm: 1,
    shaftTip: 0.8,
    formHeight: 0.5,
    rootRadius: 0.25,
    modules: [0.25, 2.5],
  },
];
