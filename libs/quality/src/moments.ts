// Statistics judge no piece, so this library works in binary floats.

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Summed about the first value, so that equal readings give exactly that reading and no spread. */
export function mean(values: number[]): number {
  const [origin = NaN] = values;
  return origin + sum(values.map((value) => value - origin)) / values.length;
}

/** With n − 1. */
export function standardDeviation(values: number[]): number {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

export const range = (values: number[]): number => Math.max(...values) - Math.min(...values);

/** Positive when the longer tail is the upper one. */
export function skewness(values: number[]): number {
  const centre = mean(values);
  const moment = (power: number): number => mean(values.map((value) => (value - centre) ** power));
  return moment(3) / moment(2) ** 1.5;
}
