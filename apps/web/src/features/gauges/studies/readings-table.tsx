import { studyEntryMessages } from '@gearcheck/messages/screens/study-entry';
import { Group, Mark, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../../shared/language';
import { useWording } from '../../../shared/wording';
import type { StudyReading } from './study-table';

/** In the order in which people count: part 2 before part 10. */
export const namesIn = (readings: StudyReading[], key: 'part' | 'operator'): string[] =>
  [...new Set(readings.map((reading) => reading[key]))].sort((a, b) =>
    a.localeCompare(b, 'en', { numeric: true }),
  );

interface Props {
  readings: StudyReading[];
  /** The places of the readings to mark. */
  suspects?: number[];
}

/** Parts down and operators across, with each cell's trials side by side. A type 1 study's readings run on in order. */
export function ReadingsTable({ readings, suspects = [] }: Props): ReactNode {
  const t = useWords(studyEntryMessages);
  const { decimal } = useWording();
  const cell = (part: string, operator: string): ReactNode[] =>
    readings.flatMap((reading, index) => {
      if (reading.part !== part || reading.operator !== operator) return [];
      const Figure = suspects.includes(index) ? Mark : 'span';
      return <Figure key={index}>{decimal(reading.value)}</Figure>;
    });
  const parts = namesIn(readings, 'part');
  const operators = namesIn(readings, 'operator');
  if (parts[0] === '')
    return <Group style={{ rowGap: 4, fontVariantNumeric: 'tabular-nums' }}>{cell('', '')}</Group>;
  return (
    <div role="group" aria-label={t('readings')} tabIndex={0} style={{ overflowX: 'auto' }}>
      <Table withColumnBorders w="auto" verticalSpacing={4}>
        <Table.Thead>
          <Table.Tr>
            {[t('part'), ...operators].map((title, column) => (
              <Table.Th key={column} scope="col">
                {title}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {parts.map((part) => (
            <Table.Tr key={part}>
              <Table.Th scope="row">{part}</Table.Th>
              {operators.map((operator) => {
                const figures = cell(part, operator);
                return (
                  <Table.Td key={operator}>
                    <Group style={{ rowGap: 0 }}>{figures.length > 0 ? figures : '—'}</Group>
                  </Table.Td>
                );
              })}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
