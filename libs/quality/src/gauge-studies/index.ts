export * from './crossed';
export type { StudyReading } from './design';
export * from './fitness';
export * from './type1';
