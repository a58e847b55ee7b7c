import { shellMessages } from '@gearcheck/messages/screens/shell';
import { ActionIcon } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';
import { useWords } from '../../shared/language';
import { isPageCovered } from '../../shared/page-covered';
import { withPlanningWords } from '../../shared/planning-words';
import type { SearchDialog } from './search-dialog';

const download = withPlanningWords(() => import('./search-dialog'));

export function SearchButton(): ReactNode {
  const t = useWords(shellMessages);
  const [shown, setShown] = useState<{ SearchDialog: typeof SearchDialog }>();
  const left = useRef<HTMLElement>(null);
  const close = (): void => {
    setShown(undefined);
    setTimeout(() => left.current?.focus());
  };
  const open = (): void => {
    // What is typed while the dialog downloads must not land in a reading.
    left.current = document.activeElement as HTMLElement | null;
    left.current?.blur();
    // Without a network there is nothing to search, and the page behind must live on.
    download().then(setShown, close);
  };
  // The key is known by its place, so the Russian layout works too.
  useWindowEvent('keydown', (event) => {
    if (event.code !== 'KeyK' || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    if (!isPageCovered()) open();
  });
  return (
    <>
      <ActionIcon
        onClick={open}
        aria-label={t('search')}
        aria-keyshortcuts="Control+K"
        title={`${t('search')} (Ctrl+K)`}
        flex="none"
      >
        <IconSearch />
      </ActionIcon>
      {shown && <shown.SearchDialog title={t('search')} onClose={close} />}
    </>
  );
}
