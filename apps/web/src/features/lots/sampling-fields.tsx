import type { Lot, LotSwitching, NewLot } from '@gearcheck/contracts';
import { LIMITS, SAMPLING_MODES, type SamplingMode } from '@gearcheck/contracts/constants';
import { lotsMessages } from '@gearcheck/messages/screens/lots';
import { describeSampling } from '@gearcheck/messages/sampling';
import { samplingMessages } from '@gearcheck/messages/screens/sampling';
import {
  AQLS,
  SEVERITIES,
  type Severity,
  singleSamplingPlan,
  ZERO_INDEXES,
  zeroAcceptancePlan,
} from '@gearcheck/quality';
import { plannedChecks } from '@gearcheck/standing';
import { Alert, Button, NativeSelect, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { textOf } from '../../shared/forms';
import { useLanguage, useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';

function samplingIn(form: FormData): NewLot['sampling'] {
  const mode = textOf(form, 'mode');
  if (mode === 'aql')
    return { mode, aql: textOf(form, 'aql'), severity: textOf(form, 'severity') as Severity };
  if (mode === 'zero') return { mode, aql: textOf(form, 'aql') };
  if (mode === 'interval') return { mode, every: Number(textOf(form, 'every')) };
  return mode === 'count'
    ? { mode, count: Number(textOf(form, 'count')), acceptNumber: Number(textOf(form, 'acceptNumber')) }
    : { mode: 'full' };
}

/** Disabled fields give nothing. */
export const sizeIn = (form: FormData): Partial<Pick<NewLot, 'quantity' | 'sampling'>> =>
  form.has('quantity') ? { quantity: Number(textOf(form, 'quantity')), sampling: samplingIn(form) } : {};

const WHOLE_ROW = { gridColumn: '1 / -1' };

function SwitchingNotice({
  switching,
  onTighten,
}: {
  switching: LotSwitching;
  onTighten?: () => void;
}): ReactNode {
  const t = useWords(samplingMessages);
  const { state, because, acceptedInARow } = switching;
  if (state === 'normal') return null;
  return (
    <Alert
      color={state === 'tightened' ? 'orange' : 'red'}
      title={t(`calls.${state}`)}
      p="xs"
      style={WHOLE_ROW}
    >
      <div>
        {t(`why.${state}`, { lots: because.map(({ number }) => number).join(', '), count: acceptedInARow })}
      </div>
      {onTighten && (
        <Button variant="default" mt="xs" onClick={onTighten}>
          {t('useTightened')}
        </Button>
      )}
    </Alert>
  );
}

/** A lot's quantity and how much of it is inspected, as cells of the form's grid. */
export function SamplingFields({
  lot,
  disabled,
  switching,
}: {
  lot?: Lot;
  disabled?: boolean;
  switching?: LotSwitching;
}): ReactNode {
  const t = useWords(lotsMessages);
  const words = useWords(samplingMessages);
  const { term, decimal } = useWording();
  const { language } = useLanguage();
  const [mode, setMode] = useState(lot?.sampling.mode ?? 'full');
  const [quantity, setQuantity] = useState(lot?.quantity ?? 0);
  const [chosenAql, setAql] = useState(lot?.sampling.aql);
  const [severity, setSeverity] = useState(lot?.sampling.severity ?? 'normal');
  const [every, setEvery] = useState(lot?.sampling.every ?? 10);
  const aqls = mode === 'zero' ? ZERO_INDEXES : AQLS;
  // A program may have spelt the lot's AQL as "1", which the list has as "1.0".
  const aql = aqls.find((value) => Number(value) === Number(chosenAql)) ?? '1.0';
  const plans: Partial<Record<SamplingMode, () => { sampleSize: number; acceptNumber: number } | false>> = {
    aql: () => singleSamplingPlan(quantity, aql, severity),
    zero: () => zeroAcceptancePlan(quantity, aql),
    interval: () => every > 1 && { sampleSize: plannedChecks(quantity, every), acceptNumber: 0 },
  };
  const plan = quantity > 0 && plans[mode]?.();
  const tighten = (): void => {
    setMode('aql');
    setSeverity('tightened');
    if (mode !== 'aql') setAql(switching?.aql);
  };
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
        style={WHOLE_ROW}
        disabled={disabled}
      />
      {(mode === 'aql' || mode === 'zero') && (
        <NativeSelect
          name="aql"
          label={mode === 'aql' ? 'AQL' : words('index')}
          data={aqls.map((value) => ({ value, label: decimal(value) }))}
          value={aql}
          onChange={(event) => setAql(event.currentTarget.value)}
          disabled={disabled}
        />
      )}
      {mode === 'aql' && (
        <NativeSelect
          name="severity"
          label={words('severity')}
          data={SEVERITIES.map((value) => ({ value, label: words(`severity.${value}`) }))}
          value={severity}
          onChange={(event) => setSeverity(event.currentTarget.value as Severity)}
          disabled={disabled}
        />
      )}
      {mode === 'interval' && (
        <TextInput
          {...count}
          min={2}
          name="every"
          label={words('every')}
          description={words('numbering')}
          defaultValue={every}
          onChange={(event) => setEvery(Math.floor(Number(event.currentTarget.value)))}
          style={WHOLE_ROW}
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
        <Text fw={600} role="status" style={WHOLE_ROW}>
          {describeSampling({ mode, aql, every, severity, ...plan }, language)}
        </Text>
      )}
      {switching && (
        <SwitchingNotice
          switching={switching}
          onTighten={mode === 'aql' && severity === 'tightened' ? undefined : tighten}
        />
      )}
    </>
  );
}
