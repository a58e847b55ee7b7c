import type { cylindricalScreenMessages } from '@gearcheck/messages/screens/cylindrical';

export type Field = keyof typeof cylindricalScreenMessages;

export const MAIN: Field[] = [
  'm',
  'z',
  'b',
  'x',
  'beta',
  'hand',
  'internal',
  'shiftSign',
  'accuracy',
  'thickness',
];

export const GROUPS: [title: Field, fields: Field[]][] = [
  [
    'drawnGroup',
    [
      'spanTeeth',
      'roller',
      'measureWith',
      'thicknessUpper',
      'thicknessLower',
      'drawnSize',
      'drawnNominal',
      'drawnUpper',
      'drawnLower',
    ],
  ],
  ['mateGroup', ['mate.z', 'mate.x', 'mate.aw', 'mate.internal', 'mate.da', 'mate.b']],
  [
    'backlashGroup',
    ['mate.awUpper', 'mate.awLower', 'mate.thickness', 'mate.thicknessUpper', 'mate.thicknessLower'],
  ],
  ['rackGroup', ['da', 'alpha', 'ha', 'c', 'rhoF', 'dCf', 'dFa']],
];
