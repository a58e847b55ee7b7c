export { uncoveredNorms } from './coverage';
export { accuracyChecks } from './indicators';
export { accuracyOf } from './scope';
