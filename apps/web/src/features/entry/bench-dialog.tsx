import type { Revision } from '@gearcheck/contracts';
import { entryMessages } from '@gearcheck/messages/screens/entry';
import { adjustCharacteristic, type Characteristic, type Setup, toothingOf } from '@gearcheck/tolerance';
import { attempt } from '@gearcheck/tolerance/core';
import { NativeSelect, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../shared/form-dialog';
import { textOf } from '../../shared/forms';
import { useWords } from '../../shared/language';
import { ProblemAlert } from '../../shared/problem';
import { useWording } from '../../shared/wording';
import { modeName } from '../../shared/readings/mode-name';
import type { BenchSetting } from '../../shared/readings/entry-row';
import { modesFor } from '../../shared/readings/typed-reading';
import { GaugeSelect } from './gauge-select';
import { useGauges } from './use-gauges';

interface Props {
  revision: Revision;
  planned: Characteristic;
  setting: BenchSetting;
  onDone: (setting: BenchSetting) => void;
  onClose: () => void;
}

/** The gauge, the entry mode and the set-up for one characteristic. */
export default function BenchDialog({ revision, planned, setting, onDone, onClose }: Props): ReactNode {
  const t = useWords(entryMessages);
  // Read afresh, so that a gauge added or calibrated while the bench was open can be chosen.
  const gauges = useGauges({});
  const wording = useWording();
  const { name, term, decimal, reading, range } = wording;
  const [typed, setTyped] = useState<Setup>(setting.adjusted?.setup ?? {});
  const [gaugeId, setGaugeId] = useState(setting.gaugeId);
  const setup = Object.fromEntries(Object.entries(typed).filter(([, text]) => text.trim() !== ''));
  const { spec, member } = toothingOf(revision, planned.key);
  const { value: characteristic, error } = attempt(() => adjustCharacteristic(spec, member, planned, setup));
  const modes = modesFor(planned);

  const apply = (form: FormData): void => {
    if (!characteristic) return;
    onDone({
      mode: modes.find((mode) => mode === textOf(form, 'mode')),
      gaugeId,
      adjusted: characteristic === planned ? undefined : { setup, characteristic },
    });
  };
  return (
    <FormDialog title={name(planned)} submitLabel={t('apply')} onSubmit={apply} onClose={onClose}>
      <GaugeSelect label={t('gauge')} gauges={gauges} value={gaugeId} onChange={setGaugeId} data-autofocus />
      {modes.length > 1 && (
        <NativeSelect
          name="mode"
          label={t('mode')}
          data={modes.map((mode) => ({
            value: mode,
            label: t(`mode.${mode}`, { unit: modeName(mode, planned.unit, wording) }),
          }))}
          defaultValue={setting.mode}
        />
      )}
      {planned.adjustable?.map((field) => (
        <TextInput
          key={field}
          label={term(`adjust.${field}`)}
          inputMode="decimal"
          autoComplete="off"
          placeholder={decimal(planned.setup[field] ?? '')}
          value={typed[field] ?? ''}
          onChange={(event) => setTyped({ ...typed, [field]: event.currentTarget.value })}
        />
      ))}
      <ProblemAlert error={error} />
      {characteristic && characteristic !== planned && (
        <Text fw={600} role="status">
          {t('adjustedLimits', {
            nominal: reading(characteristic.nominal ?? '', planned.unit),
            limits: range(characteristic, planned.unit),
          })}
        </Text>
      )}
      {characteristic?.setup.rollerFlat && <Text fw={600}>{wording.setup(characteristic.setup)}</Text>}
    </FormDialog>
  );
}
