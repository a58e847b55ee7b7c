import type { Catalogue } from '../../translate';

export const wormCheckMessages = {
  'characteristic.chordalThickness': { en: 'Chordal thickness of the thread', ru: 'Толщина витка по хорде' },
  'characteristic.axialPitchDeviation': {
    en: 'Axial pitch deviation fpx',
    ru: 'Отклонение осевого шага fpx',
  },
  'characteristic.cumulativeAxialPitch': {
    en: 'Cumulative axial pitch error fpxk',
    ru: 'Накопленная погрешность k шагов fpxk',
  },
  'characteristic.threadProfile': { en: 'Thread profile error ff1', ru: 'Погрешность профиля витка ff1' },
  'characteristic.helixPerTurn': {
    en: 'Helix error in one turn fh',
    ru: 'Погрешность винтовой линии за оборот fh',
  },
  'characteristic.helixOverLength': {
    en: 'Helix error over the thread’s length fhk',
    ru: 'Погрешность винтовой линии на длине нарезки fhk',
  },
  'characteristic.threadSurface': {
    en: 'Thread surface error fhs',
    ru: 'Погрешность винтовой поверхности витка fhs',
  },
  'characteristic.wormWheelProfile': { en: 'Tooth profile error ff2', ru: 'Погрешность профиля зуба ff2' },
  'characteristic.centreDistanceDeviation': {
    en: 'Centre distance deviation fa',
    ru: 'Отклонение межосевого расстояния fa',
  },
  'characteristic.midplaneOffset': {
    en: 'Offset of the wheel’s midplane fx',
    ru: 'Смещение средней плоскости колеса fx',
  },
  'characteristic.wormShaftAngle': {
    en: 'Shaft angle deviation over the face fΣ',
    ru: 'Отклонение межосевого угла на ширине венца fΣ',
  },
} satisfies Catalogue;
