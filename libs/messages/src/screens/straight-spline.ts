import type { Catalogue } from '../translate';

export const straightScreenMessages = {
  sketch: { en: 'Section', ru: 'Сечение' },
  section: {
    en: 'Section of the {side, select, hub {hub} other {shaft}} with {z} straight-sided splines',
    ru: 'Сечение {side, select, hub {втулки} other {вала}} с прямобочными шлицами, z = {z}',
  },
  sketchNote: {
    en: 'To scale, in mm, without chamfers and undercuts. The thick lines mark what centres: {centring, select, d {the minor diameter} D {the major diameter} other {the sides}}.',
    ru: 'В масштабе, размеры в мм, без фасок и канавок. Жирные линии — центрирование по {centring, select, d {внутреннему диаметру} D {наружному диаметру} other {боковым сторонам}}.',
  },
  ownScales: { en: 'Each size has its own scale.', ru: 'У каждого размера свой масштаб.' },
  leastRoot: {
    en: 'The shaft’s d has no field: it is at least {d1, number} mm.',
    ru: 'У d вала нет поля допуска: он не менее {d1, number} мм.',
  },
  clearanceFit: {
    en: 'On {element}: a clearance of {least, number} to {greatest, number} µm.',
    ru: 'По {element}: зазор от {least, number} до {greatest, number} мкм.',
  },
  transitionFit: {
    en: 'On {element}: from {interference, number} µm of interference to {clearance, number} µm of clearance.',
    ru: 'По {element}: от натяга {interference, number} мкм до зазора {clearance, number} мкм.',
  },
  interferenceFit: {
    en: 'On {element}: an interference of {least, number} to {greatest, number} µm.',
    ru: 'По {element}: натяг от {least, number} до {greatest, number} мкм.',
  },
} satisfies Catalogue;
