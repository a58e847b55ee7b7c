import { cylindricalScreenMessages } from '@gearcheck/messages/screens/cylindrical';
import { checksOf, type Plan } from '@gearcheck/tolerance';
import { MEASURING_BODIES, SHIFT_SIGNS } from '@gearcheck/tolerance/cylindrical';
import { SimpleGrid, Stack } from '@mantine/core';
import { useCallbackRef } from '@mantine/hooks';
import { type ChangeEvent, type ReactNode, useState } from 'react';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';
import type { FamilyFormProps } from '../family-view';
import {
  optionsOf,
  SpecChoice,
  SpecField,
  SteadySelect,
  TuckedAway,
  valueAt,
  withField,
} from '../spec-fields';
import { AccuracyField } from './accuracy-field';
import { type Field, GROUPS, MAIN, THICKNESS, type Way, WAY_NAMES, wayOf, WAYS, withWay } from './fields';

const COLUMNS = { base: 2, '450px': 3, '620px': 4, '780px': 5, '1060px': 6 };
const WIDE = { gridColumn: 'span 2' };
const NEEDED = ['m', 'z', 'b'];
const DEFAULTS: Plan['geometry'] = { x: 0, beta: 0, alpha: 20, ha: 1, c: 0.25, rhoF: 0.38 };
/** The first option is the default. */
const CHOICES: Record<string, readonly string[]> = {
  hand: ['unstated', 'right', 'left'],
  measureWith: MEASURING_BODIES,
  shiftSign: SHIFT_SIGNS,
};
const SIDES = ['internal', 'mate.internal'];

/** What the plan took for the fields that it works out. */
function plannedValues(plan: Plan | undefined): Record<string, string | number | undefined> {
  const setup = (name: string): string | undefined =>
    checksOf(plan?.members.gear).find((item) => name in item.setup)?.setup[name];
  const { da, aw, x2, da2 } = plan?.geometry ?? {};
  const toMicrons = (size?: string | number): number | undefined =>
    size === undefined ? undefined : Number(Number(size).toFixed(3));
  return {
    da: toMicrons(da),
    spanTeeth: setup('spanTeeth'),
    roller: setup('rollerDiameter'),
    'mate.aw': aw,
    'mate.x': x2,
    'mate.da': toMicrons(da2),
  };
}

function GearField({ form, field }: { form: FamilyFormProps; field: Field }): ReactNode {
  const t = useWords(cylindricalScreenMessages);
  const { decimal } = useWording();
  const { spec, plan, error, onChange } = form;
  const label = t(field);
  if (field === 'accuracy') return <AccuracyField {...form} />;
  if (field === 'shiftSign' && !SIDES.some((side) => valueAt(spec, side) === true)) return null;
  if (SIDES.includes(field)) {
    // The choice is text, and the specification's field a flag.
    const asChoice: FamilyFormProps = {
      ...form,
      spec: withField(spec, field, valueAt(spec, field) === true ? 'internal' : ''),
      onChange: (chosen) => onChange(withField(spec, field, Boolean(valueAt(chosen, field)) || '')),
    };
    const options = [
      { value: '', label: t('externalTeeth') },
      { value: 'internal', label: t('internalTeeth') },
    ];
    return <SpecChoice form={asChoice} label={label} field={field} options={options} />;
  }
  const choices = CHOICES[field];
  if (choices) {
    const options = optionsOf(choices, (option) => t(`${field}.${option}` as Field));
    return <SpecChoice form={form} field={field} label={label} options={options} />;
  }
  const placeholder =
    field === 'thickness'
      ? t('thicknessExample')
      : decimal(String(DEFAULTS[field] ?? plannedValues(plan)[field] ?? ''));
  const isAwaited = error?.code === 'spec.missingField' && error.location.field === field;
  return (
    <SpecField
      form={form}
      field={field}
      label={label}
      placeholder={placeholder}
      withAsterisk={NEEDED.includes(field) || isAwaited}
    />
  );
}

export function CylindricalForm(form: FamilyFormProps): ReactNode {
  const t = useWords(cylindricalScreenMessages);
  const { spec, onChange } = form;
  const [chosen, setChosen] = useState(wayOf(spec));
  const way = wayOf(spec) ?? (chosen === 'stated' ? chosen : 'standard');
  const choose = useCallbackRef((event: ChangeEvent<HTMLSelectElement>) => {
    const next = event.currentTarget.value as Way;
    setChosen(next);
    onChange(withWay(spec, next));
  });
  // A specification from a file may mix two ways, and the surplus must be in reach.
  const surplus = THICKNESS.filter((field) => field !== 'drawnSize' && field in spec);
  const thickness = [...new Set([...WAYS[way], ...surplus])];
  const grid = (fields: Field[], first?: ReactNode): ReactNode => (
    <SimpleGrid type="container" cols={COLUMNS} verticalSpacing="sm" pb="xs" style={{ alignItems: 'start' }}>
      {first}
      {fields.map((field) => (
        <GearField key={field} form={form} field={field} />
      ))}
    </SimpleGrid>
  );
  return (
    <Stack gap={0}>
      {grid(MAIN)}
      {grid(
        thickness,
        <SteadySelect
          label={t('drawnSize')}
          data={WAY_NAMES.map((value) => ({ value, label: t(`drawnSize.${value}`) }))}
          value={way}
          onChange={choose}
          style={WIDE}
        />,
      )}
      {GROUPS.map(([title, all]) => {
        const fields = all.filter((field) => !thickness.includes(field));
        return (
          <TuckedAway key={title} form={form} title={t(title)} fields={fields}>
            {grid(fields)}
          </TuckedAway>
        );
      })}
    </Stack>
  );
}
