import { partsMessages } from '@gearcheck/messages/screens/parts';
import type { DefinedRevision } from '@gearcheck/tolerance';
import { Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { FormDialog } from '../../shared/form-dialog';
import { useWords } from '../../shared/language';
import { FeatureNotes } from './plan/feature-notes';
import { Unchecked } from './release-checks';

interface ReleaseButtonProps {
  revision?: DefinedRevision;
  /** False keeps the question from being asked. */
  mayAsk?: () => boolean;
  /** What has changed. */
  children?: ReactNode;
  disabled: boolean;
  onRelease: () => void;
}

/** Asks first, since a release cannot be undone. */
export function ReleaseButton({
  revision,
  disabled,
  mayAsk,
  onRelease,
  children,
}: ReleaseButtonProps): ReactNode {
  const t = useWords(partsMessages);
  const [asking, { open, close }] = useDisclosure();
  const release = (): void => {
    close();
    onRelease();
  };
  return (
    <>
      <Button color="green" disabled={disabled} onClick={() => mayAsk?.() !== false && open()} data-release>
        {t('release')}
      </Button>
      {asking && revision && (
        <FormDialog
          size="56rem"
          title={t('releaseTitle')}
          submitLabel={t('release')}
          onSubmit={release}
          onClose={close}
        >
          <Text>{t('releaseAdvice')}</Text>
          <Unchecked revision={revision} />
          {children}
          <FeatureNotes revision={revision} listed />
        </FormDialog>
      )}
    </>
  );
}
