import type { Revision } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { partsMessages } from '@gearcheck/messages/screens/parts';
import { Button, Group, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api } from '../../shared/api';
import { FormDialog } from '../../shared/form-dialog';
import { useWords } from '../../shared/language';
import { ProblemAlert } from '../../shared/problem';
import { useChange } from '../../shared/use-api';
import { ReleaseButton } from './release-button';
import { isReleasable, ReleaseBlockers } from './release-checks';

export function DraftActions({ revision, changes }: { revision: Revision; changes: ReactNode }): ReactNode {
  const { id, characteristics } = revision;
  const t = useWords(partsMessages);
  const common = useWords(commonMessages);
  const navigate = useNavigate();
  const [discarding, discardDialog] = useDisclosure();
  const release = useChange(() => api('POST', `/revisions/${id}/release`));
  const discard = useChange(
    () => api('DELETE', `/revisions/${id}`),
    () => void navigate('/parts'),
  );
  return (
    <Stack className="no-print">
      <ReleaseBlockers characteristics={characteristics} />
      <ProblemAlert error={release.error} />
      <Group gap="xs">
        <ReleaseButton
          revision={revision}
          disabled={!isReleasable(characteristics)}
          onRelease={release.mutate}
        >
          {changes}
        </ReleaseButton>
        <Button component={Link} to={`/revisions/${id}/edit`} variant="default">
          {common('edit')}
        </Button>
        <Button variant="subtle" color="red" onClick={discardDialog.open}>
          {t('discard')}
        </Button>
      </Group>
      {discarding && (
        <FormDialog
          title={t('discard')}
          submitLabel={t('discard')}
          change={discard}
          onSubmit={() => discard.mutate()}
          onClose={discardDialog.close}
        >
          <Text>{t('discardAdvice')}</Text>
        </FormDialog>
      )}
    </Stack>
  );
}
