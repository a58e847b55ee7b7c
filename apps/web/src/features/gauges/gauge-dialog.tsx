import type { Gauge, GaugeRequest } from '@gearcheck/contracts';
import { gaugesMessages } from '@gearcheck/messages/screens/gauges';
import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../shared/api';
import { FormDialog } from '../../shared/form-dialog';
import { useWords } from '../../shared/language';
import { fieldError } from '../../shared/problem';
import { UNITS } from '../../shared/units';
import { useChange } from '../../shared/use-api';
import { useWording } from '../../shared/wording';
import { CalibrationFields } from './calibration-fields';

const FIGURES = ['resolution', 'rangeFrom', 'rangeTo', 'uncertainty'] as const;

/** The API replaces a gauge whole, so what stays is read afresh: an old due date would undo a colleague's calibration. */
export async function changeGauge(id: string, changes: Partial<GaugeRequest>): Promise<void> {
  const gauge = await api<Gauge>('GET', `/gauges/${id}`);
  await api('PUT', `/gauges/${id}`, { body: { ...gauge, ...changes } });
}

/** Changes `gauge`, or registers one with its first calibration. */
export function GaugeDialog({ gauge, onClose }: { gauge?: Gauge; onClose: () => void }): ReactNode {
  const t = useWords(gaugesMessages);
  const { decimal, unit } = useWording();
  const change = useChange((form: FormData) => {
    const body = Object.fromEntries(form);
    return gauge ? changeGauge(gauge.id, body) : api('POST', '/gauges', { body });
  }, onClose);
  return (
    <FormDialog
      title={gauge?.number ?? t('add')}
      size="lg"
      change={change}
      fields={[...FIGURES]}
      onSubmit={change.mutate}
      onClose={onClose}
    >
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput name="number" label={t('number')} defaultValue={gauge?.number} required data-autofocus />
        <TextInput
          name="name"
          label={t('name')}
          placeholder={t('nameExample')}
          defaultValue={gauge?.name}
          required
        />
        <NativeSelect
          name="unit"
          label={t('unit')}
          data={[...new Set([...UNITS, gauge?.unit ?? 'mm'])].map((value) => ({ value, label: unit(value) }))}
          defaultValue={gauge?.unit}
        />
        {FIGURES.map((field) => (
          <TextInput
            key={field}
            name={field}
            label={t(field)}
            inputMode="decimal"
            defaultValue={decimal(gauge?.[field] ?? '')}
            error={fieldError(change.error, field)}
          />
        ))}
      </SimpleGrid>
      {!gauge && (
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <CalibrationFields dueName="calibrationDue" />
        </SimpleGrid>
      )}
    </FormDialog>
  );
}
