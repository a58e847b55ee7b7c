import { Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { PropsWithChildren, ReactNode } from 'react';

interface PageProps extends PropsWithChildren {
  title: string;
  subtitle?: ReactNode;
  actions?: ReactNode;
  /** All that is typed on it survives a reload, so a new release need not wait. */
  kept?: boolean;
}

const Actions = ({ children }: PropsWithChildren): ReactNode => (
  <Group gap="xs" className="no-print">
    {children}
  </Group>
);

export function Page({ title, subtitle, actions, kept, children }: PageProps): ReactNode {
  return (
    <Stack maw={1500} mx="auto" data-kept={kept || undefined}>
      <title>{`${title} · Gearcheck`}</title>
      <Group justify="space-between" align="flex-start">
        <div style={{ flex: '1 1 20rem', minWidth: 0 }}>
          <Title order={1} style={{ overflowWrap: 'anywhere' }}>
            {title}
          </Title>
          {subtitle && (
            <Text c="dimmed" component="div">
              {subtitle}
            </Text>
          )}
        </div>
        <Actions>{actions}</Actions>
      </Group>
      {children}
    </Stack>
  );
}

/** A titled card of a page. */
export function Section({ title, actions, children }: Omit<PageProps, 'subtitle' | 'kept'>): ReactNode {
  return (
    <Paper p="md" component="section" miw={0}>
      <Stack gap="sm">
        <Group justify="space-between">
          <Title order={2}>{title}</Title>
          <Actions>{actions}</Actions>
        </Group>
        {children}
      </Stack>
    </Paper>
  );
}
