import { splineScreenMessages } from '@gearcheck/messages/screens/spline';
import { ISO_FITS, METHODS, ROLLER_KEYS, type SplineOptions, TIP_FIELDS } from '@gearcheck/tolerance/spline';
import { Checkbox, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';
import type { FamilyFormProps } from '../family-view';
import { faultOf, fieldText, optionsOf, SpecChoice, SpecField, withField } from '../spec-fields';

type Props = FamilyFormProps & { options: SplineOptions };

const NUMBERS = ['teeth', 'hubRoller', 'shaftRoller', 'spanTeeth', 'length'] as const;
const CHOICES = ['root', 'limitMethod', 'tipField', 'fit', 'hardened'] as const;
const FLAGS = ['coldRolled', 'shortGauge'] as const;
export const OPTION_FIELDS = ['method', ...NUMBERS, ...CHOICES, ...FLAGS] as const;

export function MethodField({ options: { standard = 'gost6033', methods }, ...form }: Props): ReactNode {
  const t = useWords(splineScreenMessages);
  const { term } = useWording();
  const stated = fieldText(form.spec, 'method');
  const method = METHODS.find((name) => name === stated) ?? 'rollers';
  // A method that came with a link stays in the list, so that choosing another is a change.
  const listed = METHODS.filter((name) => name === method || methods.includes(name));
  const kindOf = (name: string): string =>
    standard === 'straight' && methods.some((own) => own === name) ? 'straight' : 'spline';
  const options = optionsOf(listed, (name) => term(`${kindOf(name)}.method.${name}`));
  const advice =
    standard === 'gost6033' || method === 'gauges-a' || method === 'gauges-b'
      ? t(`method.${method}`)
      : t(standard === 'straight' ? 'straightMethod' : 'involuteMethod', {
          method: method.replaceAll('-', ''),
        });
  return (
    <Stack gap={4}>
      <SpecChoice form={form} field="method" label={t('method')} options={options} />
      <Text c="dimmed" size="sm">
        {advice}
      </Text>
    </Stack>
  );
}

function Flag({ form, field, label }: { form: FamilyFormProps; field: string; label: string }): ReactNode {
  return (
    <Checkbox
      label={label}
      style={{ alignSelf: 'end' }}
      checked={form.spec[field] === true}
      error={faultOf(form, field)}
      onChange={(event) => form.onChange(withField(form.spec, field, event.currentTarget.checked || ''))}
    />
  );
}

/** "No" is an answer too, so `hardened` is a choice of three, and the specification's field a flag. */
const withHardenedAsText = (form: FamilyFormProps): FamilyFormProps => ({
  ...form,
  spec: withField(
    form.spec,
    'hardened',
    typeof form.spec.hardened === 'boolean' ? `${form.spec.hardened}` : '',
  ),
  onChange: ({ hardened }) =>
    form.onChange(withField(form.spec, 'hardened', hardened && hardened === 'true')),
});

/** The options that the standard takes. Any other that is filled in shows too, so that it can be cleared. */
export function OptionFields({ options, ...form }: Props): ReactNode {
  const t = useWords(splineScreenMessages);
  const { term, decimal } = useWording();
  const { plan, spec } = form;
  const planned = (key: string, name: string): string | undefined =>
    Object.values(plan?.members ?? {})
      .flatMap(({ characteristics }) => characteristics)
      .find((characteristic) => characteristic.key === key)?.setup[name];
  const usual: Record<string, string | number | undefined> = {
    teeth: plan?.geometry.z,
    hubRoller: planned(ROLLER_KEYS.hub, 'rollerDiameter'),
    shaftRoller: planned(ROLLER_KEYS.shaft, 'rollerDiameter'),
    spanTeeth: planned('span', 'spanTeeth'),
  };
  const choices = {
    root: optionsOf(['flat', 'round'], (root) => term(`spline.root.${root}`)),
    limitMethod: optionsOf(
      options.limitMethod === 'exact' ? ['exact', 'standard'] : ['standard', 'exact'],
      (name) => (name === 'exact' ? t('exactLimits') : term('spline.limitsByK')),
    ),
    tipField: optionsOf(TIP_FIELDS, String),
    fit: optionsOf(['unstated', ...ISO_FITS], (fit) => t('fitOption', { fit })),
    hardened: optionsOf(['unstated', 'false', 'true'], (hardened) => t('hardenedOption', { hardened })),
  };
  const hasGauge = (fieldText(spec, 'method') || 'rollers') !== 'rollers';
  const isShown = (field: string): boolean =>
    field in spec ||
    (options.fields.includes(field) &&
      (field !== 'shortGauge' || hasGauge || options.standard === 'straight'));
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, lg: 4 }} pt="xs">
      {NUMBERS.filter(isShown).map((field) => (
        <SpecField
          key={field}
          form={form}
          field={field}
          label={t(field)}
          inputMode="decimal"
          placeholder={decimal(String(usual[field] ?? ''))}
        />
      ))}
      {CHOICES.filter(isShown).map((field) => (
        <SpecChoice
          key={field}
          form={field === 'hardened' ? withHardenedAsText(form) : form}
          field={field}
          label={t(field)}
          options={choices[field]}
        />
      ))}
      {FLAGS.filter(isShown).map((field) => (
        <Flag
          key={field}
          form={form}
          field={field}
          label={t(field === 'shortGauge' && options.standard === 'straight' ? 'gaugeShorter' : field)}
        />
      ))}
    </SimpleGrid>
  );
}
