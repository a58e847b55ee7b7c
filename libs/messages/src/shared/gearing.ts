import type { Catalogue } from '../translate';

/** What the plans and tables of several families share. */
export const gearingMessages = {
  'parameter.deviation': { en: '{sign}{size, number}', ru: '{sign}{size, number}' },
  'parameter.toleranced': {
    en: '{nominal, number} ({upper} / {lower}{basis, select, suggested {, suggested} other {}})',
    ru: '{nominal, number} ({upper} / {lower}{basis, select, suggested {, не проверено} other {}})',
  },
  'setup.implausibleTip': {
    en: '{tip, number} mm is too far from the nominal tip diameter, {nominal, number} mm.',
    ru: '{tip, number} мм слишком далеко от номинального диаметра вершин {nominal, number} мм.',
  },

  'accuracy.superseded': {
    en: '“{text}” is an accuracy to the superseded GOST {standard}-56, whose tolerances differ. Have the designer restate it to GOST {standard}-81, or leave this field empty and enter the drawing’s limits.',
    ru: '«{text}» — точность по заменённому ГОСТ {standard}-56, допуски в нём другие. Запросите у конструктора обозначение по ГОСТ {standard}-81 или оставьте поле пустым и введите допуски по чертежу.',
  },
  'accuracy.otherStandard': {
    en: '“{text}” cites a standard other than GOST {standard}-81. Check the kind of gear, or leave this field empty and enter the drawing’s limits.',
    ru: '«{text}» ссылается не на ГОСТ {standard}-81. Проверьте вид передачи или оставьте поле пустым и введите допуски по чертежу.',
  },

  'axis.arcLength': { en: 'arc length', ru: 'длина дуги' },
  'axis.runoutTolerance': { en: 'Fr in µm', ru: 'Fr в мкм' },
  'axis.toleranceType': { en: 'tolerance type', ru: 'вид допуска' },

  'axis.pitchDiameter': { en: 'pitch diameter', ru: 'делительный диаметр' },
} satisfies Catalogue;
