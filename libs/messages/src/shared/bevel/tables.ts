import type { Catalogue } from '../../translate';

export const bevelTableMessages = {
  'bevel.table': { en: 'GOST 1758-81, {table}', ru: 'ГОСТ 1758-81, {table}' },
  'bevel.table.runout': { en: 'table 5: runout Fr', ru: 'табл. 5: биение Fr' },
  'bevel.table.compositeAngle': {
    en: 'table 5: composite variation per cycle F″iΣo',
    ru: 'табл. 5: колебание измерительного угла за цикл F″iΣo',
  },
  'bevel.table.backlashVariation': {
    en: 'table 5: backlash variation Fvj',
    ru: 'табл. 5: колебание бокового зазора Fvj',
  },
  'bevel.table.rollError': { en: 'table 5: roll error Fc', ru: 'табл. 5: погрешность обката Fc' },
  'bevel.table.cumulativePitch': {
    en: 'table 6: cumulative pitch error Fp, Fpk',
    ru: 'табл. 6: накопленная погрешность шага Fp, Fpk',
  },
  'bevel.table.pitch': { en: 'table 7: pitch deviation ±fpt', ru: 'табл. 7: отклонение шага ±fpt' },
  'bevel.table.toothRoll': {
    en: 'table 7: roll error per tooth fc',
    ru: 'табл. 7: погрешность обката зубцовой частоты fc',
  },
  'bevel.table.toothComposite': {
    en: 'table 7: composite variation per tooth f″iΣo',
    ru: 'табл. 7: колебание измерительного угла на зубе f″iΣo',
  },
  'bevel.table.cyclicError': {
    en: 'table 8: cyclic error fzk, fzko',
    ru: 'табл. 8: циклическая погрешность fzk, fzko',
  },
  'bevel.table.axialShift': {
    en: 'table 9: axial shift of the rim ±fAM',
    ru: 'табл. 9: осевое смещение венца ±fAM',
  },
  'bevel.table.toothFrequency': {
    en: 'table 10: cyclic error at tooth frequency fzzo',
    ru: 'табл. 10: циклическая погрешность зубцовой частоты fzzo',
  },
  'bevel.table.axisDistance': {
    en: 'table 11: distance between the axes ±fa',
    ru: 'табл. 11: отклонение межосевого расстояния ±fa',
  },
  'bevel.table.patchLengthDeviation': {
    en: 'table 12: ± of a modified patch by length',
    ru: 'табл. 12: ± пятна по длине, с модификацией',
  },
  'bevel.table.patchLength': {
    en: 'table 12: least patch by length',
    ru: 'табл. 12: наименьшее пятно по длине',
  },
  'bevel.table.patchHeightDeviation': {
    en: 'table 12: ± of a modified patch by height',
    ru: 'табл. 12: ± пятна по высоте, с модификацией',
  },
  'bevel.table.patchHeight': {
    en: 'table 12: least patch by height',
    ru: 'табл. 12: наименьшее пятно по высоте',
  },
  'bevel.table.backlash': {
    en: 'table 13: guaranteed backlash jn min',
    ru: 'табл. 13: гарантированный зазор jn min',
  },
  'bevel.table.shaftAngle': {
    en: 'appendix 4, table 2: shaft angle deviation ±EΣ',
    ru: 'прил. 4, табл. 2: отклонение межосевого угла ±EΣ',
  },
  'bevel.table.chordDeviation': {
    en: 'appendix 4, table 3: chord deviation Escs of 7-H',
    ru: 'прил. 4, табл. 3: отклонение хорды Escs для 7-H',
  },
  'bevel.table.chordFactor': { en: 'appendix 4, table 4: factor K1', ru: 'прил. 4, табл. 4: коэффициент K1' },
  'bevel.table.chordTolerance': {
    en: 'appendix 4, table 5: chord tolerance Tsc',
    ru: 'прил. 4, табл. 5: допуск на хорду Tsc',
  },
  'bevel.source.agreed': {
    en: 'GOST 1758-81, second-hand: a plant’s calculator and GB/T 11365-89 agree',
    ru: 'ГОСТ 1758-81 по вторичным источникам: заводской калькулятор и GB/T 11365-89 совпадают',
  },
  'bevel.source.gb': {
    en: 'GB/T 11365-89, not checked against GOST 1758-81',
    ru: 'GB/T 11365-89, не сверено с ГОСТ 1758-81',
  },
  'bevel.source.gbOverlap': {
    en: 'GB/T 11365-89 for an overlap up to 0.45, not checked against GOST 1758-81',
    ru: 'GB/T 11365-89 для перекрытия до 0,45, не сверено с ГОСТ 1758-81',
  },
  'bevel.source.calculator': {
    en: 'A plant’s calculator, not checked against GOST 1758-81',
    ru: 'Заводской калькулятор, не сверено с ГОСТ 1758-81',
  },
  'bevel.source.formula': {
    en: 'A formula of appendix 3, not checked against GOST 1758-81',
    ru: 'Формула прил. 3, не сверено с ГОСТ 1758-81',
  },
  'axis.meanDiameter': { en: 'mean diameter', ru: 'средний диаметр' },
  'axis.meanModule': { en: 'mean module', ru: 'средний модуль' },
  'axis.coneDistance': { en: 'mean cone distance', ru: 'среднее конусное расстояние' },
  'axis.coneAngle': { en: 'pitch cone angle', ru: 'угол делительного конуса' },
  'axis.pinionAngle': { en: 'pinion’s cone angle', ru: 'угол конуса шестерни' },
  'axis.cyclesPerTurn': { en: 'frequency k', ru: 'частота k' },
} satisfies Catalogue;
