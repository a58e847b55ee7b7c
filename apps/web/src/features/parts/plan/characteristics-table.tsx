import { partsMessages } from '@gearcheck/messages/screens/parts';
import { balloonNumbers, type Characteristic } from '@gearcheck/tolerance';
import type { ReactNode } from 'react';
import { type Column, DataTable } from '../../../shared/data-table';
import { useWords } from '../../../shared/language';
import { useWording } from '../../../shared/wording';
import { BasisText, HowMeasured, LimitsText } from './characteristic-facts';
import classes from './characteristic-facts.module.css';

interface Props {
  characteristics: Characteristic[];
  /** By their balloons. */
  numbered?: boolean;
  more?: Column<Characteristic>;
}

export function CharacteristicsTable({ characteristics, numbered, more }: Props): ReactNode {
  const t = useWords(partsMessages);
  const { name } = useWording();
  const numbers = balloonNumbers(characteristics);
  const columns: Column<Characteristic>[] = [
    {
      title: t('characteristic'),
      cell: (item) => (
        <>
          <p className={classes.name}>
            {numbered && `${numbers.get(item.key)}. `}
            {name(item)}
          </p>
          <HowMeasured characteristic={item} all={characteristics} />
        </>
      ),
    },
    { title: t('limits'), cell: (item) => <LimitsText characteristic={item} /> },
    { title: t('basis'), cell: (item) => <BasisText characteristic={item} brief /> },
  ];
  return (
    <DataTable
      label={t('plan')}
      rows={characteristics}
      rowKey={({ key }) => key}
      columns={more ? [...columns, more] : columns}
    />
  );
}
