import type { Revision } from '@gearcheck/contracts';
import { seriesScreenMessages } from '@gearcheck/messages/screens/series';
import { deriveReading, toothingOf } from '@gearcheck/tolerance';
import { attempt, type Characteristic } from '@gearcheck/tolerance/core';
import { Button, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../../shared/form-dialog';
import { useWords } from '../../../shared/language';
import { ProblemAlert } from '../../../shared/problem';
import { useWording } from '../../../shared/wording';
import { ComputedValue } from './computed-value';
import { FlankPicture, type Patch } from './flank-picture';
import type { SeriesProps } from './series-button';

type Lengths = [part: string, whole: string];

const DIRECTIONS = ['Length', 'Height'] as const;

/** A patch is planned as two characteristics whose keys differ in this word alone. */
const sidesOf = ({ characteristics }: Revision, { key }: Characteristic): (Characteristic | undefined)[] =>
  DIRECTIONS.map((direction) =>
    characteristics.find(
      (item) =>
        item.key === key.replace(/(Length|Height)(?=[^.]*$)/, direction) && item.series?.method === 'ratio',
    ),
  );

/** A contact patch, dragged on a picture of the flank or given as lengths in mm. */
export default function PatchDialog({
  revision,
  planned,
  series,
  onType,
  onClose,
}: SeriesProps & { onClose: () => void }): ReactNode {
  const t = useWords(seriesScreenMessages);
  const { name, decimal } = useWording();
  const sides = sidesOf(revision, planned);
  // A side's set-up has one figure: the length or the height of the whole flank.
  const blank = sides.map((item): Lengths => ['', decimal(Object.values(item?.setup ?? {})[0] ?? '')]);
  const [typed, setTyped] = useState(blank);
  const [drawn, setDrawn] = useState<Patch>();
  const results = sides.map((item, index) => {
    const drawnShare = drawn && (index === 0 ? drawn.length : drawn.height);
    const values =
      drawnShare === undefined ? (typed[index] ?? []) : [String(Math.round(100 * drawnShare)), '100'];
    return item && values[0]?.trim()
      ? attempt(() => ({
          raw: { values },
          value: deriveReading(toothingOf(revision, item.key).spec, item, { values }).value,
        }))
      : undefined;
  });
  const [length = 0, height = 0] = results.map((result) => Number(result?.value?.value ?? 50) / 100);
  const centred = results.some((result) => result?.value)
    ? { left: (1 - length) / 2, top: (1 - height) / 2, length, height }
    : undefined;
  const type = (index: number, place: number, text: string): void => {
    setDrawn(undefined);
    setTyped(typed.with(index, (typed[index] ?? ['', '']).with(place, text) as Lengths));
  };
  const apply = (): void => {
    if (results.some((result) => result?.error)) return;
    for (const [index, item] of sides.entries()) {
      const computed = results[index]?.value;
      if (item && computed) onType(item.key, { texts: [], series: computed });
    }
    onClose();
  };
  const clear = (): void => {
    for (const item of sides) if (item) onType(item.key, { texts: [] });
    onClose();
  };

  return (
    <FormDialog title={t('patch')} size="lg" submitLabel={t('use')} onSubmit={apply} onClose={onClose}>
      <Text c="dimmed">{t('patchAdvice')}</Text>
      <FlankPicture
        tapered={toothingOf(revision, planned.key).spec.family === 'bevel'}
        patch={drawn ?? centred}
        onDraw={(patch) => {
          setDrawn(patch);
          setTyped(blank);
        }}
      />
      {sides.map((item, index) => {
        const direction = DIRECTIONS[index] ?? 'Length';
        const result = results[index];
        return (
          item && (
            <Stack key={item.key} gap={4}>
              <SimpleGrid cols={2} style={{ alignItems: 'end' }}>
                {([`patch${direction}`, `whole${direction}`] as const).map((label, place) => (
                  <TextInput
                    key={label}
                    label={t(label)}
                    inputMode="decimal"
                    autoComplete="off"
                    value={typed[index]?.[place]}
                    onChange={(event) => type(index, place, event.currentTarget.value)}
                  />
                ))}
              </SimpleGrid>
              <ProblemAlert error={result?.error} />
              <Text role="status">
                {name(item)}: <ComputedValue item={item} value={result?.value?.value} />
              </Text>
            </Stack>
          )
        );
      })}
      {series && (
        <Button variant="subtle" onClick={clear}>
          {t('clearPatch')}
        </Button>
      )}
    </FormDialog>
  );
}
