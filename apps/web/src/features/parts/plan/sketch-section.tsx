import { sketchOf, type Subject } from '@gearcheck/sketches';
import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage } from '../../../shared/language';
import { Section } from '../../../shared/page';

export function SketchSection(subject: Subject): ReactNode {
  const sketch = sketchOf(subject, useLanguage().language);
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
