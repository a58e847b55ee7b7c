import { partsMessages } from '@gearcheck/messages/screens/parts';
import type { Characteristic } from '@gearcheck/tolerance';
import { Text } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { BasisBadge } from '../../../shared/badges';
import { Folded } from '../../../shared/folded';
import { useWords } from '../../../shared/language';
import { useWording } from '../../../shared/wording';
import classes from './characteristic-facts.module.css';

interface Props {
  characteristic: Characteristic;
}

const SteadyBadge = memo(BasisBadge);

function Note({ children }: { children: ReactNode }): ReactNode {
  return children && <p className={classes.note}>{children}</p>;
}

/** How it is measured. `all` are the characteristics beside it, among which are its alternatives. */
export function HowMeasured({ characteristic, all }: Props & { all: Characteristic[] }): ReactNode {
  const t = useWords(partsMessages);
  const { name, setup } = useWording();
  const { key, group, positions, required } = characteristic;
  const alternatives = all.filter((other) => group && other.group === group && other.key !== key).map(name);
  const facts = [
    setup(characteristic.setup),
    positions > 1 && t('positionCount', { positions }),
    alternatives.length > 0 && t('orElse', { names: alternatives.join(', ') }),
    !required && t('optional'),
  ];
  return <Note>{facts.filter(Boolean).join(' · ')}</Note>;
}

export function LimitsText({ characteristic }: Props): ReactNode {
  const t = useWords(partsMessages);
  const { range, reading, guardBand } = useWording();
  const { kind, unit, nominal } = characteristic;
  if (kind === 'attribute') return <Text>{t('passOrFail')}</Text>;
  return (
    <div>
      <p className={classes.limits}>{range(characteristic, unit) || '—'}</p>
      <Note>{nominal !== null && t('nominalIs', { nominal: reading(nominal, unit) })}</Note>
      <Note>{guardBand(characteristic)}</Note>
    </div>
  );
}

/** Where the limit comes from, and who vouched for it or changed it. `brief` folds several references away. */
export function BasisText({ characteristic, brief }: Props & { brief?: boolean }): ReactNode {
  const t = useWords(partsMessages);
  const { describe, term, dateTime, limits } = useWording();
  const { basis, source, lookup, confirmation, override } = characteristic;
  const unverified = basis === 'suggested' || basis === 'missing';
  const references = (
    <Note>{lookup && (unverified ? t('lookUp', { place: lookup }) : describe(lookup))}</Note>
  );
  const folds = brief && lookup && describe(lookup).includes('\n');
  return (
    <div>
      <SteadyBadge basis={basis} confirmation={confirmation} />
      <Note>{source.code !== 'source.drawing' && describe(source)}</Note>
      {folds ? <Folded title={t('references')}>{references}</Folded> : references}
      <Note>
        {confirmation && term('basis.confirmed', { by: confirmation.by, at: dateTime(confirmation.at) })}
      </Note>
      <Note>
        {override &&
          limits(override) &&
          t('overridden', { limits: limits(override), basis: term(`basis.${override.basis}`) })}
      </Note>
      <Note>{override?.reason && t('reasonIs', { reason: override.reason })}</Note>
    </div>
  );
}
