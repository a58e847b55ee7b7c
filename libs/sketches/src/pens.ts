import type { SVGAttributes } from 'react';

const ON_PAPER = {
  body: '#ffffff',
  text: '#1a1f26',
  'gray-3': '#dee2e6',
  'gray-4': '#ced4da',
  'gray-5': '#adb5bd',
  'gray-7': '#495057',
  'gray-8': '#343a40',
  'blue-0': '#edf4fc',
  'blue-1': '#dbe9f8',
  'blue-5': '#4a8cd5',
  'blue-9': '#14467c',
  'teal-0': '#e6fcf5',
  'teal-6': '#3aa595',
  'teal-9': '#0b5d52',
  'yellow-0': '#fff9db',
  'yellow-2': '#ffec99',
  'yellow-9': '#6e4d00',
  'orange-2': '#ffd8a8',
  'orange-8': '#b04a06',
  'red-8': '#c42525',
};

/** A screen has the colour as a variable, which follows its light or dark scheme. */
export const ink = (name: keyof typeof ON_PAPER): string => `var(--mantine-color-${name}, ${ON_PAPER[name]})`;

/** A PDF knows no variables. */
export const inPaperInks = (svg: string): string => svg.replace(/var\([\w-]+, (#\w+)\)/g, '$1');

export type Pen = Pick<SVGAttributes<never>, 'fill' | 'stroke' | 'strokeWidth' | 'strokeDasharray'>;

const thin = { fill: 'none', stroke: ink('gray-7'), strokeWidth: 0.7 };

export const PENS = {
  driver: { fill: ink('blue-1'), stroke: ink('blue-9'), strokeWidth: 1.3 },
  wheel: { fill: ink('yellow-2'), stroke: ink('yellow-9'), strokeWidth: 1.1 },
  teeth: { fill: ink('yellow-0'), stroke: ink('yellow-9'), strokeWidth: 1.1 },
  roller: { fill: ink('orange-2'), stroke: ink('orange-8'), strokeWidth: 1.3 },
  anvil: { fill: ink('gray-4'), stroke: ink('gray-8'), strokeWidth: 1.1 },
  contact: { fill: ink('red-8'), stroke: ink('body') },
  point: { fill: ink('orange-8'), stroke: ink('body') },
  centring: { fill: 'none', stroke: ink('orange-8'), strokeWidth: 3.5 },
  thin,
  centre: { ...thin, strokeDasharray: '14 3 2 3' },
  faint: { ...thin, stroke: ink('gray-5') },
  grid: { ...thin, stroke: ink('gray-3') },
} satisfies Record<string, Pen>;
