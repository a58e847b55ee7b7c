import { Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

/** Figures in a row of tiles stay level, however their labels wrap. */
const LEVEL = { display: 'grid', gridRow: 'span 3', gridTemplateRows: 'subgrid', rowGap: 0 };

/** One large figure. With `to`, it opens its records. */
export function Tile({
  label,
  value,
  note,
  to,
  alarming,
}: {
  label: string;
  value: ReactNode;
  note?: string;
  to?: string;
  alarming?: boolean;
}): ReactNode {
  const linkColor = to && 'blue.9';
  const content = (
    <>
      <Text size="sm" c="dimmed">
        {label}
      </Text>
      <Text fz={28} fw={700} lh={1.2} c={alarming ? 'red.9' : linkColor}>
        {value}
      </Text>
      {note && (
        <Text size="xs" c="dimmed">
          {note}
        </Text>
      )}
    </>
  );
  return to ? (
    <Paper component={Link} to={to} p="sm" style={LEVEL}>
      {content}
    </Paper>
  ) : (
    <Paper p="sm" style={LEVEL}>
      {content}
    </Paper>
  );
}
