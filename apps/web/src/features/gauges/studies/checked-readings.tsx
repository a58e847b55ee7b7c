import { studyEntryMessages } from '@gearcheck/messages/screens/study-entry';
import { Alert, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../../shared/language';
import { ReadingsTable } from './readings-table';
import { isFarFromMaster, type Scale, suspectsIn } from './study-run';
import type { StudyReading } from './study-table';

interface Props {
  readings: StudyReading[];
  scale?: Scale;
  onMeasureAgain?: (places: number[]) => void;
}

/** The readings before they are saved, with what looks like a slip marked. */
export function CheckedReadings({ readings, scale, onMeasureAgain }: Props): ReactNode {
  const t = useWords(studyEntryMessages);
  const suspects = scale ? suspectsIn(readings, scale) : [];
  return (
    <>
      <ReadingsTable readings={readings} suspects={suspects} />
      {scale && isFarFromMaster(readings, scale) && <Alert color="yellow">{t('farFromMaster')}</Alert>}
      {suspects.length > 0 && (
        <Alert color="yellow">
          <div>{t('suspects', { count: suspects.length })}</div>
          {onMeasureAgain && (
            <Button variant="default" mt="xs" onClick={() => onMeasureAgain(suspects)}>
              {t('measureAgain')}
            </Button>
          )}
        </Alert>
      )}
    </>
  );
}
