import { studyEntryMessages } from '@gearcheck/messages/screens/study-entry';
import { attempt, dec, isAngular, parseQuantity } from '@gearcheck/tolerance/core';
import { Alert, Button, Group, Paper, Progress, Stack, Text, TextInput } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconArrowBackUp } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';
import { submitted } from '../../../shared/forms';
import { useWords } from '../../../shared/language';
import { ignoreEnter } from '../../../shared/readings/field-flow';
import { useWording } from '../../../shared/wording';
import { looksLikeSlip, readingsOf, type Scale, type Step } from './study-run';

interface Props {
  steps: Step[];
  /** The place of the step to make now. */
  at: number;
  scale: Scale;
  unit: string;
  typed: string;
  onType: (typed: string) => void;
  onReading: (value: string) => void;
  /** None before the first reading. */
  onTakeBack?: () => void;
}

/** Asks for one reading at a time. No earlier reading is shown, since an operator who sees one tends to repeat it. */
export function LedReading({
  steps,
  at,
  scale,
  unit,
  typed,
  onType,
  onReading,
  onTakeBack,
}: Props): ReactNode {
  const t = useWords(studyEntryMessages);
  const { describe, quantity, unit: unitName } = useWording();
  const field = useRef<HTMLInputElement>(null);
  const [error, setError] = useState<string>();
  const [queried, setQueried] = useState<string>();
  const step = steps[at];
  const earlier = readingsOf(steps);

  // A gauge types wherever the focus happens to be.
  useWindowEvent('keydown', ({ key, target, ctrlKey, metaKey, altKey }) => {
    const isElsewhere = target instanceof Element && target.closest('input, textarea, [role=dialog]');
    if (!/^[\d+.,-]$/.test(key) || isElsewhere || ctrlKey || metaKey || altKey) return;
    field.current?.focus();
    field.current?.select();
  });
  if (!step) return null;

  const afresh = (act: () => void): void => {
    setError(undefined);
    setQueried(undefined);
    act();
    field.current?.focus();
  };
  const enter = (): void => {
    if (typed.trim() === '') return;
    const { value, error: fault } = attempt(() => parseQuantity(typed, unit));
    if (!fault && !looksLikeSlip({ ...step, value }, earlier, scale)) return afresh(() => onReading(value));
    setError(fault && describe(fault.toMessage()));
    setQueried(value);
    field.current?.focus();
    field.current?.select();
  };
  const isCrossed = step.part !== '';
  const isNewTurn = isCrossed && steps[at - 1]?.operator !== step.operator;
  // A keypad has no minus, which readings near zero may need.
  const size = scale.reference ?? earlier[0]?.value;
  const needsOnlyDigits =
    size !== undefined && !isAngular(unit) && dec(size).gt(dec(scale.tolerance).times(3));
  const progress = t('progress', { done: earlier.length, count: steps.length });

  return (
    <Paper p="lg" component="form" onSubmit={(event) => submitted(enter)(event)}>
      <Stack maw={560} mx="auto">
        <div>
          <Progress value={(100 * earlier.length) / steps.length} aria-label={progress} />
          <Text size="sm" c="dimmed" mt={4}>
            {progress}
          </Text>
        </div>
        <div role="status" style={{ overflowWrap: 'anywhere' }}>
          {isCrossed && (
            <Text fz={22} fw={600} px="sm" py={6} bdrs="sm" bg={isNewTurn ? 'yellow.2' : 'gray.1'}>
              {t(isNewTurn ? 'handOver' : 'turn', { operator: step.operator, trial: step.trial })}
            </Text>
          )}
          <Text fz={44} fw={700} lh={1.2} mt="sm">
            {isCrossed ? t('measurePart', { part: step.part }) : t('measureMaster', { trial: step.trial })}
          </Text>
        </div>
        <Group align="flex-end" wrap="nowrap">
          <TextInput
            ref={field}
            flex={1}
            size="xl"
            styles={{ input: { fontSize: 30, fontWeight: 600 } }}
            label={t('reading', { unit: unitName(unit) })}
            autoComplete="off"
            inputMode={needsOnlyDigits ? 'decimal' : undefined}
            enterKeyHint="next"
            autoFocus
            value={typed}
            error={Boolean(error)}
            onChange={(event) => afresh(() => onType(event.currentTarget.value))}
          />
          <Button type="submit" size="xl" px="md">
            {t('next')}
          </Button>
        </Group>
        {error && <Alert color="red">{error}</Alert>}
        {queried !== undefined && (
          <Alert color="yellow">
            <Text>{t(isCrossed ? 'slip' : 'slipFromMaster', { value: quantity(queried, unit) })}</Text>
            <Button
              variant="default"
              mt="xs"
              onKeyDown={ignoreEnter}
              onClick={() => afresh(() => onReading(queried))}
            >
              {t('keep')}
            </Button>
          </Alert>
        )}
        <Text size="sm" c="dimmed">
          {t(isCrossed ? 'ledAdvice' : 'masterAdvice')}
        </Text>
        <Group>
          <Button
            variant="default"
            leftSection={<IconArrowBackUp size={18} />}
            disabled={!onTakeBack}
            onKeyDown={ignoreEnter}
            onClick={() => onTakeBack && afresh(onTakeBack)}
          >
            {t('takeBack')}
          </Button>
        </Group>
      </Stack>
    </Paper>
  );
}
