import { memo, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

/** Not the body itself: React listens at a portal's container, and would handle every key twice. */
const OWN_FORMS = document.body.appendChild(document.createElement('div'));

/** A form for one input. After each key Chromium's autofill reads every field of the input's form. */
export const OwnForm = memo(function OwnForm({ id }: { id: string }): ReactNode {
  return createPortal(<form id={id} hidden onSubmit={(event) => event.preventDefault()} />, OWN_FORMS);
});
