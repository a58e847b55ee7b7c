/** A dialog or the lock lies over the page, whose shortcuts must then do nothing. */
export const isPageCovered = (): boolean =>
  document.querySelector('[role=dialog], [data-lock-screen]') !== null;
