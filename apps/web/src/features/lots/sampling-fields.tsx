import type { Lot, NewLot } from '@gearcheck/contracts';
import { LIMITS, SAMPLING_MODES, type SamplingMode } from '@gearcheck/contracts/constants';
import { lotsMessages } from '@gearcheck/messages/screens/lots';
import { AQLS, singleSamplingPlan } from '@gearcheck/quality';
import { NativeSelect, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { textOf } from '../../shared/forms';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';

function samplingIn(form: FormData): NewLot['sampling'] {
  const mode = textOf(form, 'mode');
  if (mode === 'aql') return { mode, aql: textOf(form, 'aql') };
  return mode === 'count'
    ? { mode, count: Number(textOf(form, 'count')), acceptNumber: Number(textOf(form, 'acceptNumber')) }
    : { mode: 'full' };
}

/** Disabled fields give nothing. */
export const sizeIn = (form: FormData): Partial<Pick<NewLot, 'quantity' | 'sampling'>> =>
  form.has('quantity') ? { quantity: Number(textOf(form, 'quantity')), sampling: samplingIn(form) } : {};

/** A lot's quantity and how much of it is inspected, as cells of the form's grid. */
export function SamplingFields({ lot, disabled }: { lot?: Lot; disabled?: boolean }): ReactNode {
  const t = useWords(lotsMessages);
  const { term, decimal } = useWording();
  const [mode, setMode] = useState(lot?.sampling.mode ?? 'full');
  const [quantity, setQuantity] = useState(lot?.quantity ?? 0);
  // A program may have spelt the lot's AQL as "1", which the list has as "1.0".
  const [aql, setAql] = useState<string>(
    AQLS.find((value) => Number(value) === Number(lot?.sampling.aql)) ?? '1.0',
  );
  const plan = mode === 'aql' && quantity > 0 ? singleSamplingPlan(quantity, aql) : undefined;
  const count = { type: 'number', max: LIMITS.lotQuantity, required: true, disabled };
  return (
    <>
      <TextInput
        {...count}
        min={1}
        name="quantity"
        label={t('quantity')}
        defaultValue={lot?.quantity}
        onChange={(event) => setQuantity(Math.floor(Number(event.currentTarget.value)))}
      />
      <NativeSelect
        name="mode"
        label={t('sampling')}
        data={SAMPLING_MODES.map((value) => ({ value, label: term(`sampling.${value}`) }))}
        value={mode}
        onChange={(event) => setMode(event.currentTarget.value as SamplingMode)}
        style={{ gridColumn: '1 / -1' }}
        disabled={disabled}
      />
      {mode === 'aql' && (
        <NativeSelect
          name="aql"
          label="AQL"
          data={AQLS.map((value) => ({ value, label: decimal(value) }))}
          value={aql}
          onChange={(event) => setAql(event.currentTarget.value)}
          disabled={disabled}
        />
      )}
      {mode === 'count' && (
        <>
          <TextInput
            {...count}
            min={1}
            name="count"
            label={t('count')}
            defaultValue={lot?.sampling.count ?? undefined}
          />
          <TextInput
            {...count}
            min={0}
            name="acceptNumber"
            label={t('acceptNumber')}
            defaultValue={lot?.sampling.mode === 'count' ? lot.sampling.acceptNumber : 0}
          />
        </>
      )}
      {plan && (
        <Text fw={600} role="status" style={{ gridColumn: '1 / -1' }}>
          {t('sample', { sampleSize: plan.sampleSize, acceptNumber: plan.acceptNumber })}
        </Text>
      )}
    </>
  );
}
