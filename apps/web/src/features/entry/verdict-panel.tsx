import { entryMessages } from '@gearcheck/messages/screens/entry';
import type { Verdict } from '@gearcheck/tolerance/core';
import { memo, type ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';
import classes from './entry.module.css';
import { VerdictMark } from './verdict-mark';

interface Props {
  /** "refused" stands in for the verdict of a piece that the server did not take, or would not. */
  verdict?: Verdict | 'refused';
  /** Which piece it is about. */
  caption: string;
}

/** The verdict by word, shape and colour. */
export const VerdictPanel = memo(function VerdictPanel({ verdict, caption }: Props): ReactNode {
  const t = useWords(entryMessages);
  const { term } = useWording();
  return (
    <div className={classes.verdictPlace}>
      <div className={classes.verdict} data-verdict={verdict} role="status" aria-label={t('verdict')}>
        {verdict && <VerdictMark verdict={verdict} />}
        {verdict && (
          <div className={classes.word}>
            {verdict === 'refused' ? t('notSaved') : term(`verdict.${verdict}`)}
          </div>
        )}
        <div className={classes.caption}>{caption}</div>
      </div>
    </div>
  );
});
