import { editorMessages } from '@gearcheck/messages/screens/editor';
import { partsMessages } from '@gearcheck/messages/screens/parts';
import { canJudge, type Characteristic, type DefinedRevision } from '@gearcheck/tolerance';
import { Alert, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';

export const isReleasable = (characteristics: Characteristic[]): boolean =>
  characteristics.length > 0 && characteristics.every(canJudge);

/** Says what still keeps a draft from being released, or nothing. */
export function ReleaseBlockers({ characteristics }: { characteristics: Characteristic[] }): ReactNode {
  const t = useWords(partsMessages);
  const { name } = useWording();
  const names = (basis: string): string =>
    characteristics
      .filter((item) => item.basis === basis && !canJudge(item))
      .map(name)
      .join('; ');
  if (isReleasable(characteristics)) return null;
  return (
    <Alert color="orange" title={t('notReleasable')} role="status">
      {characteristics.length === 0 && <Text size="sm">{t('nothingToCheck')}</Text>}
      {names('missing') && <Text size="sm">{t('stillMissing', { names: names('missing') })}</Text>}
      {names('suggested') && <Text size="sm">{t('stillSuggested', { names: names('suggested') })}</Text>}
    </Alert>
  );
}

/** Names what the route has forgotten: no lot at an operation would ever be judged by it. */
export function Unchecked({
  revision: { operations, characteristics },
}: {
  revision: DefinedRevision;
}): ReactNode {
  const t = useWords(editorMessages);
  const { name } = useWording();
  const unchecked = characteristics.filter(
    ({ key }) => !operations.some(({ checks }) => checks.includes(key)),
  );
  if (operations.length === 0 || unchecked.length === 0) return null;
  return (
    <Alert color="yellow" role="status">
      {t('unchecked', { names: unchecked.map(name).join('; ') })}
    </Alert>
  );
}
