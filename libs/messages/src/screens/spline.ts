import type { Catalogue } from '../translate';

export const splineScreenMessages = {
  designation: { en: 'Designation', ru: 'Условное обозначение' },
  designationAdvice: {
    en: 'As on the drawing: GOST 6033, GOST 1139, DIN 5480 or ISO 4156. Type x or a space for ×; H is the hub, and a small letter the shaft.',
    ru: 'Как на чертеже: по ГОСТ 6033, ГОСТ 1139, DIN 5480 или ISO 4156. Вместо × можно ввести х или пробел; H — втулка, строчная буква — вал.',
  },
  examples: { en: 'Examples', ru: 'Примеры' },
  candidates: { en: 'What it may mean', ru: 'Возможные прочтения' },
  recognised: { en: 'Standard: {standard}', ru: 'Стандарт: {standard}' },
  setAside: {
    en: 'Set aside, as this designation does not take it: {options}. It comes back with one that does.',
    ru: 'Отложено как неприменимое к этому обозначению: {options}. Вернётся с подходящим обозначением.',
  },

  method: { en: 'Inspection method', ru: 'Метод контроля' },
  'method.rollers': {
    en: 'Rollers do not see pitch and profile errors, so they cannot prove that the parts assemble. A GO gauge can.',
    ru: 'Ролики не выявляют погрешности шага и профиля и не гарантируют собираемость. Её проверяет проходной калибр.',
  },
  'method.gauge-and-rollers': {
    en: 'The composite GO gauge proves that the parts assemble, and rollers replace the NO-GO gauge (7.4).',
    ru: 'Комплексный проходной калибр проверяет собираемость, а ролики заменяют непроходной калибр (п. 7.4).',
  },
  'method.gauges': {
    en: 'The standard method: a composite GO gauge, and a sector NO-GO gauge in three positions (7.1).',
    ru: 'Стандартный метод: комплексный проходной калибр и секторный непроходной в трёх позициях (п. 7.1).',
  },
  'method.gauges-a': {
    en: 'Adds a composite NO-GO gauge, which limits the greatest effective clearance (7.2).',
    ru: 'Добавляет комплексный непроходной калибр, который ограничивает наибольший эффективный зазор (п. 7.2).',
  },
  'method.gauges-b': {
    en: 'For splines whose errors of form and position need no check of their own (7.3).',
    ru: 'Для шлицев, у которых не нужно отдельно контролировать погрешности формы и расположения (п. 7.3).',
  },
  involuteMethod: {
    en: '{method, select, rollers {Rollers judge both actual limits, but cannot prove that the parts assemble. A GO gauge can.} gauges {A composite GO gauge checks the effective size, and a sector NO-GO gauge the actual one.} other {A composite GO gauge checks the effective size, and rollers the actual one.}}',
    ru: '{method, select, rollers {Ролики проверяют оба предела действительного размера, но не гарантируют собираемость. Её проверяет проходной калибр.} gauges {Комплексный проходной калибр проверяет эффективный размер, а секторный непроходной — действительный.} other {Комплексный проходной калибр проверяет эффективный размер, а ролики — действительный.}}',
  },
  straightMethod: {
    en: '{method, select, rollers {Sizes alone do not see errors of pitch, so they cannot prove that the parts assemble. A GO gauge can.} gauges {A composite GO gauge proves that the parts assemble, and NO-GO gauges check d, D and b.} other {A composite GO gauge proves that the parts assemble, and instruments check d, D and b.}}',
    ru: '{method, select, rollers {Размеры не выявляют погрешности шага и не гарантируют собираемость. Её проверяет проходной калибр.} gauges {Комплексный проходной калибр проверяет собираемость, а непроходные калибры — d, D и b.} other {Комплексный проходной калибр проверяет собираемость, а приборы — d, D и b.}}',
  },

  otherOptions: {
    en: 'Other options{chosen, select, 0 {} other { ({chosen} set)}}',
    ru: 'Другие параметры{chosen, select, 0 {} other { (задано: {chosen})}}',
  },
  options: {
    en: 'Teeth, rollers and other options{chosen, select, 0 {} other { ({chosen} set)}}',
    ru: 'Зубья, ролики и другие параметры{chosen, select, 0 {} other { (задано: {chosen})}}',
  },
  teeth: { en: 'Number of teeth z', ru: 'Число зубьев z' },
  hubRoller: { en: 'Hub’s rollers, mm', ru: 'Ролики втулки, мм' },
  shaftRoller: { en: 'Shaft’s rollers, mm', ru: 'Ролики вала, мм' },
  spanTeeth: { en: 'Teeth in the span W', ru: 'Зубьев в охвате W' },
  root: { en: 'Root', ru: 'Дно впадины' },
  limitMethod: { en: 'Limits of M and W', ru: 'Пределы M и W' },
  exactLimits: { en: 'exact', ru: 'точный расчёт' },
  tipField: { en: 'Field of the shaft’s tips', ru: 'Поле вершин вала' },
  shortGauge: { en: 'The gauge is shorter than half the spline', ru: 'Калибр короче половины длины шлицев' },
  gaugeShorter: { en: 'The gauge is shorter than the spline', ru: 'Калибр короче шлицев' },
  length: { en: 'Spline length, mm', ru: 'Длина шлицев, мм' },
  coldRolled: { en: 'The shaft is cold-rolled', ru: 'Шлицы вала накатаны' },
  fit: { en: 'The shaft’s fit', ru: 'Посадка вала' },
  fitOption: {
    en: '{fit, select, sliding {sliding} close {close sliding} fixed {fixed} other {not stated}}',
    ru: '{fit, select, sliding {подвижная} close {плотная подвижная} fixed {неподвижная} other {не указана}}',
  },
  hardened: { en: 'The hub after broaching', ru: 'Втулка после протягивания' },
  hardenedOption: {
    en: '{hardened, select, true {hardened} false {not hardened} other {not stated}}',
    ru: '{hardened, select, true {закаливается} false {не закаливается} other {не указано}}',
  },

  sketch: { en: 'Teeth and rollers', ru: 'Зубья и ролики' },
  crossSection: {
    en: 'Section of the {side, select, hub {hub} other {shaft}} with {z} teeth and two rollers: {size} mm',
    ru: 'Сечение {side, select, hub {втулки} other {вала}}, z = {z}, с двумя роликами: {size} мм',
  },
  closeUp: {
    en: 'A Ø{roller, number} mm roller between two teeth, enlarged',
    ru: 'Ролик Ø{roller, number} мм между двумя зубьями, увеличено',
  },
  sketchNote: {
    en: 'To scale, in mm. The red dots mark where a roller touches the flanks, at Ø{contact, number}.',
    ru: 'В масштабе, размеры в мм. Красные точки — места касания ролика, на Ø{contact, number}.',
  },
  flatNote: {
    en: 'A round roller could rest on the root, so these have a flat: {height, number} mm across it.',
    ru: 'Круглый ролик может лечь на дно впадины, поэтому нужна лыска: размер по лыске {height, number} мм.',
  },
  oddTeeth: {
    en: 'With {z} teeth no two spaces are opposite: use the two farthest apart.',
    ru: 'При z = {z} противоположных впадин нет: берите две наиболее удалённые.',
  },

  zones: { en: 'Tolerance zones', ru: 'Поля допусков' },
  flanks: { en: 'Space width and tooth thickness', ru: 'Ширина впадины и толщина зуба' },
  centringDiameter: { en: 'Centring diameter', ru: 'Центрирующий диаметр' },
  sizeZone: { en: 'The size itself', ru: 'Собственно размер' },
  formZone: { en: 'Left for errors of form and position', ru: 'Запас на погрешности формы и расположения' },
  clearanceFit: {
    en: 'The flanks have a clearance of {least} to {greatest} µm.',
    ru: 'Боковой зазор от {least} до {greatest} мкм.',
  },
  transitionFit: {
    en: 'The flanks have from {interference} µm of interference to {clearance} µm of clearance.',
    ru: 'По боковым поверхностям — от натяга {interference} мкм до зазора {clearance} мкм.',
  },
  interferenceFit: {
    en: 'The flanks have an interference of {least} to {greatest} µm.',
    ru: 'Натяг по боковым поверхностям от {least} до {greatest} мкм.',
  },
} satisfies Catalogue;
