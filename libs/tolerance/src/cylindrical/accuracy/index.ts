export { uncoveredNorms } from './coverage';
export { accuracyChecks } from './indicators';
export { accuracyOf } from './scope';
export { CYLINDRICAL_TABLES, noValue } from '../tables';
