import { partsMessages } from '@gearcheck/messages/screens/parts';
import { Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { memo, type ReactNode, useDeferredValue } from 'react';
import { FAMILY_VIEWS } from '../../../families';
import { Folded } from '../../../shared/folded';
import { useWords } from '../../../shared/language';
import { memoWithLists } from '../../../shared/memo-with-lists';
import { useWording } from '../../../shared/wording';
import { ParameterTable } from './parameter-table';
import classes from './plan-pictures.module.css';
import { type Pictured, SketchSection } from './sketch-section';

const Pictures = memo(function Pictures(props: Pictured): ReactNode {
  const t = useWords(partsMessages);
  const { decimal, term } = useWording();
  const { plan, member } = props;
  const Charts = FAMILY_VIEWS[plan.family]?.Charts;
  const { parameters, designation = plan.designation } = plan.members[member] ?? {};
  const geometry = Object.entries(plan.geometry);
  if (geometry.length === 0) return null;
  return (
    <Stack>
      <SimpleGrid type="container" cols={{ base: 1, '800px': 2 }} style={{ alignItems: 'start' }}>
        <Stack miw={0} className={classes.figures}>
          <SketchSection {...props} />
          {Charts && <Charts {...props} />}
        </Stack>
        {parameters && (
          <ParameterTable caption={`${term(`member.${member}`)} ${designation}`} parameters={parameters} />
        )}
      </SimpleGrid>
      <Paper px="md" py={4}>
        <Folded title={t('geometry')}>
          <SimpleGrid type="container" cols={{ base: 2, '600px': 3, '900px': 4 }} verticalSpacing={4} pb="sm">
            {geometry.map(([symbol, value]) => (
              <Text key={symbol} style={{ overflowWrap: 'anywhere' }}>
                <i>{symbol}</i> = {decimal(String(value))}
              </Text>
            ))}
          </SimpleGrid>
        </Folded>
      </Paper>
    </Stack>
  );
});

/** The family's sketches, the drawing's parameter table, and every computed figure. They are drawn after the limits. */
export const PlanPictures = memoWithLists(function PlanPictures(props: Pictured): ReactNode {
  const shown = useDeferredValue<Pictured | null>(props, null);
  return shown && <Pictures {...shown} />;
});
