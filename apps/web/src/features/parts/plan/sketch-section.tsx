import { sketchOf, type Subject, withChecks } from '@gearcheck/sketches';
import type { Characteristic } from '@gearcheck/tolerance';
import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage } from '../../../shared/language';
import { Section } from '../../../shared/page';

export interface Pictured extends Subject {
  /** Of a part: its feature's key, and what it checks. The calculator has only the plan. */
  feature?: string;
  checks?: Characteristic[];
}

export function SketchSection({ feature = '', checks, ...subject }: Pictured): ReactNode {
  const { language } = useLanguage();
  const asChecked = checks && sketchOf(withChecks(subject, feature, checks), language);
  const sketch = asChecked ?? sketchOf(subject, language);
  if (!sketch) return null;
  return (
    <Section title={sketch.title}>
      <Group gap="xs" justify="center">
        {sketch.views}
      </Group>
      {sketch.note && (
        <Text size="sm" c="dimmed">
          {sketch.note}
        </Text>
      )}
    </Section>
  );
}
