import type { Role } from '@gearcheck/contracts/constants';
import { firstStepsMessages } from '@gearcheck/messages/screens/first-steps';
import { Button, Paper, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useWords } from '../../shared/language';
import { useSession } from '../../shared/session';

const STEPS: [Role, string][] = [
  ['engineer', '/parts'],
  ['inspector', '/lots'],
  ['manager', '/reports'],
  ['admin', '/users'],
];

/** The user's roles, in the order in which the work flows. */
export function FirstSteps(): ReactNode {
  const t = useWords(firstStepsMessages);
  const { may } = useSession();
  const steps = STEPS.filter(([role]) => may(role));
  return (
    <SimpleGrid cols={{ base: 1, sm: 2 }} maw={1000}>
      {steps.map(([role, to], index) => (
        <Paper key={role} p="lg">
          <Stack h="100%" align="flex-start">
            <Title order={2}>
              {steps.length > 1 && `${index + 1}. `}
              {t(`${role}Step`)}
            </Title>
            <Text flex={1}>{t(`${role}Advice`)}</Text>
            <Button component={Link} to={to} variant="light">
              {t(`${role}Go`)}
            </Button>
          </Stack>
        </Paper>
      ))}
    </SimpleGrid>
  );
}
