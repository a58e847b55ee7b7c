import { entryMessages } from '@gearcheck/messages/screens/entry';
import { Alert, Button, Stack } from '@mantine/core';
import { memo, type PropsWithChildren, type ReactNode } from 'react';
import { useWords } from '../../shared/language';
import classes from './entry.module.css';
import type { Objection } from './model/refusable';
import { useObjection } from './use-objection';

interface Props extends PropsWithChildren {
  stray?: string;
  /** The piece did not reach the queue, and is back in the form. */
  failed: boolean;
  /** Why the server would refuse it. */
  objection?: Objection;
}

/** The end of the keyboard's way through the form, with whatever stands in the way of saving. */
export const SaveButton = memo(function SaveButton({ stray, failed, objection, children }: Props): ReactNode {
  const t = useWords(entryMessages);
  const word = useObjection();
  const alerts = [
    stray && t('stray', { text: stray }),
    objection && word(objection),
    failed && t('notStored'),
  ];
  return (
    <Stack gap="xs" className={classes.save}>
      {alerts.filter(Boolean).map((text, index) => (
        <Alert key={index} color="red" p="xs">
          {text}
        </Alert>
      ))}
      {/* It only looks disabled, since Enter must still end here. */}
      <Button
        type="submit"
        size="xl"
        h={56}
        px="xs"
        fz="lg"
        data-save
        data-disabled={objection ? true : undefined}
      >
        {children}
      </Button>
    </Stack>
  );
});
