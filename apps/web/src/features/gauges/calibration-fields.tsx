import { LIMITS } from '@gearcheck/contracts/constants';
import { gaugesMessages } from '@gearcheck/messages/screens/gauges';
import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { DateField } from '../../shared/dates/date-field';
import { useWords } from '../../shared/language';
import { usePlantToday } from '../../shared/session';

/** What a certificate says. No day is filled in: a wrong one would vouch for readings that it does not cover. */
export function CalibrationFields({ dueName }: { dueName: 'due' | 'calibrationDue' }): ReactNode {
  const t = useWords(gaugesMessages);
  const today = usePlantToday();
  const [calibratedOn, setCalibratedOn] = useState('');
  return (
    <>
      <DateField
        name="calibratedOn"
        label={t('calibratedOn')}
        max={today}
        onChange={setCalibratedOn}
        required
        data-autofocus
      />
      <DateField name={dueName} label={t('calibrationDue')} min={calibratedOn} required />
      <TextInput name="certificate" label={t('certificate')} maxLength={LIMITS.nameLength} />
    </>
  );
}
