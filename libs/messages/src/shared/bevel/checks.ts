import type { Catalogue } from '../../translate';
import { termMessages } from '../terms';

/** Indicators of one flank, which the other flank may have too. */
const flankMessages = {
  'characteristic.pitchDifference': { en: 'Difference of any pitches fvpt', ru: 'Разность любых шагов fvpt' },
  'characteristic.rollError': { en: 'Roll error Fc', ru: 'Погрешность обката Fc' },
  'characteristic.toothRollError': {
    en: 'Roll error per tooth fc',
    ru: 'Погрешность обката зубцовой частоты fc',
  },
  'characteristic.cyclicError': { en: 'Cyclic error fzk', ru: 'Циклическая погрешность fzk' },
  'characteristic.driveKinematicError': {
    en: 'Kinematic error of the drive F′io',
    ru: 'Кинематическая погрешность передачи F′io',
  },
  'characteristic.driveCyclicError': {
    en: 'Cyclic error of the drive fzko',
    ru: 'Циклическая погрешность передачи fzko',
  },
  'characteristic.toothFrequencyError': {
    en: 'Cyclic error at tooth frequency fzzo',
    ru: 'Циклическая погрешность зубцовой частоты fzzo',
  },
  'characteristic.contactPatchClearOfEnds': {
    en: 'Patch clear of toe and heel',
    ru: 'Пятно не выходит на торцы',
  },
  'characteristic.contactPatchClearOfTip': {
    en: 'Patch clear of the tip',
    ru: 'Пятно не выходит на кромку вершины',
  },
  'characteristic.contactPatchUnbroken': {
    en: 'Patch unbroken in height',
    ru: 'Пятно без разрывов по высоте',
  },
} satisfies Catalogue;

const SHARED_FLANK_KEYS = [
  'kinematicError',
  'cumulativePitchOverArc',
  'pitchDeviation',
  'cumulativePitch',
  'contactPatchLength',
  'contactPatchHeight',
] as const;

const otherFlankMessages: Catalogue = Object.fromEntries(
  [
    ...Object.entries(flankMessages),
    ...SHARED_FLANK_KEYS.map(
      (key) => [`characteristic.${key}`, termMessages[`characteristic.${key}`]] as const,
    ),
  ].map(([code, { en, ru }]) => [
    `${code}OtherFlank`,
    { en: `${en}, other flank`, ru: `${ru}, другая сторона` },
  ]),
);

export const bevelCheckMessages = {
  ...flankMessages,
  ...otherFlankMessages,
  'characteristic.concentricChord': {
    en: 'Chord on the concentric circle',
    ru: 'Хорда на концентрической окружности',
  },
  'characteristic.compositeOnMaster': {
    en: 'Composite variation per turn F″iΣ, on a master gear',
    ru: 'Колебание измерительного угла за оборот F″iΣ, с измерительным колесом',
  },
  'characteristic.toothCompositeOnMaster': {
    en: 'Composite variation per tooth, on a master gear',
    ru: 'Колебание измерительного угла на зубе, с измерительным колесом',
  },
  'characteristic.shaftAngleDeviation': {
    en: 'Shaft angle deviation EΣ',
    ru: 'Отклонение межосевого угла EΣ',
  },
  'characteristic.axisDistanceDeviation': {
    en: 'Distance between the axes fa',
    ru: 'Отклонение межосевого расстояния fa',
  },
  'characteristic.compositeAngle': {
    en: 'Composite angle variation per cycle F″iΣo',
    ru: 'Колебание измерительного угла за цикл F″iΣo',
  },
  'characteristic.compositeOffset': {
    en: 'Composite normal variation per cycle F″ino',
    ru: 'Колебание положения по нормали за цикл F″ino',
  },
  'characteristic.backlashVariation': { en: 'Backlash variation Fvj', ru: 'Колебание бокового зазора Fvj' },
  'characteristic.toothCompositeAngle': {
    en: 'Composite angle variation per tooth f″iΣo',
    ru: 'Колебание измерительного угла на зубе f″iΣo',
  },
  'characteristic.toothCompositeOffset': {
    en: 'Composite normal variation per tooth f″ino',
    ru: 'Колебание положения по нормали на зубе f″ino',
  },
  'characteristic.pinionAxialShift': {
    en: 'Axial shift of the pinion fAM',
    ru: 'Осевое смещение венца шестерни fAM',
  },
  'characteristic.wheelAxialShift': {
    en: 'Axial shift of the wheel fAM',
    ru: 'Осевое смещение венца колеса fAM',
  },
  'characteristic.contactZoneLength': { en: 'Contact zone by length', ru: 'Зона касания по длине' },
  'characteristic.contactZoneHeight': { en: 'Contact zone by height', ru: 'Зона касания по высоте' },
} satisfies Catalogue;
