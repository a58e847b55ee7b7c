/** Tells a number, even a damaged one such as "2O,5", from a heading. */
export const beginsWithFigure = (text: string): boolean => /^\s*[+\-−–]?[.,]?\d/.test(text);
