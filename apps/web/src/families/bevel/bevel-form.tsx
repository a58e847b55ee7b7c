import { bevelScreenMessages } from '@gearcheck/messages/screens/bevel';
import { bevelFields, KINDS } from '@gearcheck/tolerance/bevel';
import type { Plan, SpecificationObject } from '@gearcheck/tolerance/core';
import { Checkbox, SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../shared/language';
import { useWording } from '../../shared/wording';
import type { FamilyFormProps } from '../family-view';
import { fieldText, optionsOf, SpecChoice, SpecField, TuckedAway, withField } from '../spec-fields';

type Field = keyof typeof bevelScreenMessages;

const COLUMNS = { base: 2, sm: 3, lg: 5 };
const RACK_DEFAULTS: Plan['geometry'] = { shaftAngle: 90, alpha: 20, ha: 1, c: 0.2, rho: 0.2 };
const NEEDED = ['z1', 'z2', 'me', 'mn', 'd1', 'd2', 'R', 'delta1', 'delta2'];

/** Each group shows those of its fields that the kind of teeth takes. */
const MAIN: Field[] = [
  'z1',
  'z2',
  'me',
  'mn',
  'accuracy',
  'shaftAngle',
  'R',
  'd1',
  'd2',
  'delta1',
  'delta2',
  'b',
  'x1',
  'xt1',
  'chord1',
  'chordHeight1',
  'chord2',
  'chordHeight2',
];
const GROUPS: [title: Field, fields: Field[]][] = [
  [
    'thicknessGroup',
    [
      'chord',
      'section',
      'distance',
      'Re',
      'dae1',
      'dae2',
      'allowanceOn',
      'mateChord',
      'shaftAngleShift',
      'backlashAdjusted',
    ],
  ],
  ['contactGroup', ['crowned', 'patchLength', 'profileModified', 'patchHeight', 'zoneLength', 'zoneHeight']],
  ['moreGroup', ['alpha', 'ha', 'c', 'rho', 'otherFlank', 'arcPitches', 'cyclesPerTurn', 'speedIncreasing']],
];
const FLAGS = ['crowned', 'profileModified', 'backlashAdjusted', 'speedIncreasing'];
/** The first option is the default. */
const CHOICES: Record<string, string[]> = {
  chord: ['constant', 'pitch'],
  section: ['outer', 'mean'],
  allowanceOn: ['each', 'pinion', 'wheel'],
};
const EXAMPLES: Partial<Record<Field, Field>> = {
  accuracy: 'accuracyExample',
  delta1: 'angleExample',
  delta2: 'angleExample',
};
const IMPLIED_BY: Record<string, string> = { crowned: 'patchLength', profileModified: 'patchHeight' };

function BevelField({ form, field }: { form: FamilyFormProps; field: Field }): ReactNode {
  const t = useWords(bevelScreenMessages);
  const { decimal } = useWording();
  const { spec, plan, onChange } = form;
  const label = t(field);
  if (FLAGS.includes(field)) {
    const nominal = IMPLIED_BY[field] ?? '';
    const toggle = (checked: boolean): void =>
      onChange(checked ? withField(spec, field, true) : withField(withField(spec, field, ''), nominal, ''));
    return (
      <Checkbox
        label={label}
        checked={spec[field] === true || nominal in spec}
        onChange={(event) => toggle(event.currentTarget.checked)}
        style={{ alignSelf: 'end' }}
      />
    );
  }
  const choices = CHOICES[field];
  if (choices) {
    const options = optionsOf(choices, (option) => t(`${field}.${option}` as Field));
    return <SpecChoice form={form} field={field} label={label} options={options} />;
  }
  const fallback =
    RACK_DEFAULTS[field] ?? (['b', 'x1', 'xt1'].includes(field) ? plan?.geometry[field] : undefined);
  const example = EXAMPLES[field];
  const placeholder = example ? t(example) : decimal(String(fallback ?? ''));
  return (
    <SpecField
      form={form}
      field={field}
      label={label}
      placeholder={placeholder}
      withAsterisk={NEEDED.includes(field)}
    />
  );
}

export function BevelForm(form: FamilyFormProps): ReactNode {
  const t = useWords(bevelScreenMessages);
  const { term } = useWording();
  const takenBy = (spec: SpecificationObject): string[] => bevelFields(fieldText(spec, 'kind') || 'straight');
  const inputs = (fields: Field[]): ReactNode =>
    fields
      .filter((field) => takenBy(form.spec).includes(field))
      .map((field) => <BevelField key={field} form={form} field={field} />);
  // Another kind of teeth drops the fields that leave the screen.
  const changeKind = (spec: SpecificationObject): void =>
    form.onChange({
      ...Object.fromEntries(Object.entries(spec).filter(([field]) => takenBy(spec).includes(field))),
      family: spec.family,
    });
  const kinds = KINDS.map((kind) => ({
    value: kind === 'straight' ? '' : kind,
    label: term(`bevel.kind.${kind}`),
  }));
  return (
    <Stack gap="xs">
      <SimpleGrid cols={COLUMNS} verticalSpacing="sm" style={{ alignItems: 'start' }}>
        <SpecChoice form={{ ...form, onChange: changeKind }} field="kind" label={t('kind')} options={kinds} />
        {inputs(MAIN)}
      </SimpleGrid>
      <div>
        {GROUPS.map(([title, fields]) => (
          <TuckedAway key={title} form={form} title={t(title)} fields={fields}>
            <SimpleGrid cols={{ base: 2, lg: 4 }} verticalSpacing="sm" pb="sm">
              {inputs(fields)}
            </SimpleGrid>
          </TuckedAway>
        ))}
      </div>
    </Stack>
  );
}
