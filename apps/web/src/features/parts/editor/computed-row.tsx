import { editorMessages } from '@gearcheck/messages/screens/editor';
import { partsMessages } from '@gearcheck/messages/screens/parts';
import { applyChoices, type Characteristic, dec } from '@gearcheck/tolerance';
import { attempt } from '@gearcheck/tolerance/core';
import { ActionIcon, Box, Checkbox, Group, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useWords } from '../../../shared/language';
import { useWording } from '../../../shared/wording';
import { BasisBadge } from '../../../shared/badges';
import { BasisText, HowMeasured, LimitsText } from '../plan/characteristic-facts';
import classes from './editor.module.css';
import { fingerprint, rowChoice, type RowEdit } from './edits';
import { InspectionOptions } from './inspection-options';

interface Props {
  computed: Characteristic;
  all: Characteristic[];
  selected: boolean;
  edit?: RowEdit;
  onEdit: (change: RowEdit) => void;
  onFocus: () => void;
}

function LimitInputs({ computed, edit, onEdit }: Pick<Props, 'computed' | 'edit' | 'onEdit'>): ReactNode {
  const t = useWords(editorMessages);
  const { name, decimal, unit } = useWording();
  return (
    <Group gap="xs" wrap="nowrap">
      {(['lower', 'upper'] as const).map((side) => (
        <TextInput
          key={side}
          aria-label={`${name(computed)}: ${t(side)}`}
          placeholder={t(`${side}Short`)}
          autoComplete="off"
          value={edit?.[side] ?? decimal(computed[side] ?? '')}
          onChange={(event) => onEdit({ [side]: event.currentTarget.value })}
        />
      ))}
      <Text>{unit(computed.unit)}</Text>
    </Group>
  );
}

/** Drawings give runout and pitch in µm, and no such tolerance reaches two millimetres. */
const looksLikeMicrons = ({ unit, nominal, upper, basis }: Characteristic): boolean =>
  basis === 'drawing' && unit === 'mm' && dec(nominal ?? 0).isZero() && dec(upper ?? 0).gte(2);

/** An empty box has taken away one of the plan's limits, or left a size with only one. */
function isLeftOneSided(computed: Characteristic, shown: Characteristic): boolean {
  if (shown.basis !== 'drawing') return false;
  const isOpenSize = computed.basis === 'missing' && !dec(computed.nominal ?? 0).isZero();
  return (['lower', 'upper'] as const).some(
    (side) => shown[side] === null && (isOpenSize || computed[side] !== null),
  );
}

/** One characteristic of the plan. A limit that we cannot vouch for is open for typing at once. */
export function ComputedRow({ computed, all, selected, edit = {}, onEdit, onFocus }: Props): ReactNode {
  const t = useWords(editorMessages);
  const parts = useWords(partsMessages);
  const { name, decimal, describe } = useWording();
  const unverified = computed.basis === 'missing' || computed.basis === 'suggested';
  const choice = rowChoice(computed, edit);
  const [opened, { toggle }] = useDisclosure(choice !== undefined && !unverified);
  const { value, error } = attempt(() =>
    applyChoices({ characteristics: [computed] }, { characteristics: choice && [choice] }),
  );
  const shown = value?.[0] ?? computed;
  const typing =
    selected &&
    computed.kind === 'measured' &&
    (unverified || opened || edit.lower !== undefined || edit.upper !== undefined);
  return (
    <div className={classes.row} role="group" aria-label={name(computed)} onFocus={onFocus}>
      <div>
        <Checkbox
          label={name(computed)}
          fw={600}
          checked={selected}
          onChange={(event) => onEdit({ selected: event.currentTarget.checked })}
        />
        <Group pl={36} gap="0 8px">
          {!opened && <BasisBadge {...shown} />}
          <HowMeasured characteristic={shown} all={all} />
        </Group>
      </div>
      <div>
        {typing ? (
          <LimitInputs computed={computed} edit={edit} onEdit={onEdit} />
        ) : (
          <LimitsText characteristic={shown} />
        )}
        {typing && computed.nominal !== null && !dec(computed.nominal).isZero() && (
          <Text size="sm" c="dimmed">
            {t('sizesNotDeviations', { nominal: decimal(computed.nominal) })}
          </Text>
        )}
        {typing && isLeftOneSided(computed, shown) && (
          <Text size="sm" c="orange.9" fw={600}>
            {t(shown.lower === null ? 'noLowerLimit' : 'noUpperLimit')}
          </Text>
        )}
        {selected && shown.basis === 'suggested' && !error && (
          <Checkbox
            color="orange"
            label={t('checkedSuggestion')}
            checked={edit.confirmed === fingerprint(shown)}
            onChange={(event) =>
              onEdit({ confirmed: event.currentTarget.checked ? fingerprint(shown) : undefined })
            }
          />
        )}
      </div>
      <ActionIcon
        aria-label={t('changeRow', { name: name(computed) })}
        aria-expanded={opened}
        onClick={toggle}
      >
        <IconPencil size={20} />
      </ActionIcon>
      {opened ? (
        <Box className={classes.wide} pl={36}>
          <BasisText characteristic={shown} />
        </Box>
      ) : (
        selected &&
        unverified &&
        shown.lookup && (
          <Text className={classes.wide} pl={36} size="sm" c="dimmed" truncate title={describe(shown.lookup)}>
            {parts('lookUp', { place: shown.lookup })}
          </Text>
        )
      )}
      {selected && (opened || error?.code === 'override.needsReason') && (
        <Group className={classes.wide} align="flex-end" pl={36}>
          <InspectionOptions planned={computed} limits={shown} edit={edit} onEdit={onEdit} />
          <TextInput
            flex={1}
            miw={240}
            label={t('reason')}
            value={edit.reason ?? ''}
            onChange={(event) => onEdit({ reason: event.currentTarget.value })}
          />
        </Group>
      )}
      {selected && (error || looksLikeMicrons(shown)) && (
        <Text className={classes.wide} c="red.9" pl={36} role="alert">
          {error
            ? describe(error.toMessage())
            : t('micronsOrMm', {
                typed: shown.upper ?? '',
                mm: dec(shown.upper ?? 0)
                  .div(1000)
                  .toFixed(),
              })}
        </Text>
      )}
    </div>
  );
}
