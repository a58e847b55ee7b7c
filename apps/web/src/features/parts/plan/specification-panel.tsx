import { partsMessages } from '@gearcheck/messages/screens/parts';
import { asSeenBy, type Message, type Plan, type SpecificationObject } from '@gearcheck/tolerance';
import { Alert, Button, Group, List, Paper, Stack, Text } from '@mantine/core';
import { useCallbackRef } from '@mantine/hooks';
import { IconAlertTriangle } from '@tabler/icons-react';
import { type ReactNode, useRef } from 'react';
import { FAMILY_VIEWS } from '../../../families';
import { fieldText } from '../../../families/spec-fields';
import { withLabels } from '../../../families/with-labels';
import { useLanguage, useWords } from '../../../shared/language';
import { memoWithLists } from '../../../shared/memo-with-lists';
import { useWording } from '../../../shared/wording';
import { Assumptions } from './assumptions';
import classes from './choice-row.module.css';
import type { LiveSpecification } from './use-specification';

interface ChoiceRowProps {
  label: string;
  /** The catalogue names each option as `<kind>.<option>`. */
  kind: 'family' | 'member';
  options: string[];
  chosen: string;
  onChoose: (option: string) => void;
}

const ChoiceRow = memoWithLists(function ChoiceRow({
  label,
  kind,
  options,
  chosen,
  onChoose,
}: ChoiceRowProps): ReactNode {
  const { term } = useWording();
  return (
    <Group
      gap="xs"
      className={kind === 'family' ? classes.families : undefined}
      role="group"
      aria-label={label}
    >
      {kind === 'member' && (
        <Text fw={500} aria-hidden>
          {label}:
        </Text>
      )}
      {options.map((option) => (
        <Button
          key={option}
          size="sm"
          px="sm"
          variant={option === chosen ? 'filled' : 'default'}
          aria-pressed={option === chosen}
          onClick={() => onChoose(option)}
        >
          {term(`${kind}.${option}`)}
        </Button>
      ))}
    </Group>
  );
});

/** Words a message about a specification with the labels of its form. Those of a worm depend on its type. */
function useDescribe(spec: SpecificationObject): (message: Message) => string {
  const { language } = useLanguage();
  const labels = FAMILY_VIEWS[spec.family]?.labels ?? {};
  return (message) => withLabels(message, labels, language, { type: fieldText(spec, 'type') });
}

export function Warnings({
  spec,
  warnings,
}: { spec: SpecificationObject } & Pick<Plan, 'warnings'>): ReactNode {
  const describe = useDescribe(spec);
  if (warnings.length === 0) return null;
  return (
    <Alert color="yellow" icon={<IconAlertTriangle />}>
      <List
        size="sm"
        listStyleType={warnings.length > 1 ? 'disc' : 'none'}
        p={warnings.length > 1 ? undefined : 0}
      >
        {warnings.map((warning, index) => (
          <List.Item key={index}>{describe(warning)}</List.Item>
        ))}
      </List>
    </Alert>
  );
}

/** Where the engineer types what the drawing says, and chooses the member. */
export function SpecificationPanel({
  live,
  families,
  children,
}: {
  live: LiveSpecification;
  families: string[];
  /** Beside the member. */
  children?: ReactNode;
}): ReactNode {
  const t = useWords(partsMessages);
  const { spec, setSpec, error, planned } = live;
  const Form = FAMILY_VIEWS[spec.family]?.Form;
  // A look at another family does not throw away what was typed for this one.
  const typed = useRef(new Map<string, typeof spec>());
  const chooseFamily = useCallbackRef((family: string) => {
    typed.current.set(spec.family, spec);
    setSpec(typed.current.get(family) ?? { family });
  });
  const chooseMember = useCallbackRef(live.setMember);
  const describe = useDescribe(spec);
  const { subject, ...params } = error?.params ?? {};
  const fault = error && describe({ code: error.code, params });
  const members = Object.keys(planned?.plan.members ?? {});
  const ownPlan = planned && asSeenBy(planned.plan, planned.name);
  return (
    <Paper p="sm" className="no-print">
      <Stack gap="xs">
        <ChoiceRow
          label={t('family')}
          kind="family"
          options={families}
          chosen={spec.family}
          onChoose={chooseFamily}
        />
        {Form && <Form spec={spec} onChange={setSpec} plan={planned?.plan} error={error} fault={fault} />}
        {error?.code === 'spec.missingField' && <Text c="dimmed">{t('typeToSeePlan')}</Text>}
        {/* Hidden by the style sheet while a field shows the error itself. */}
        {error && error.code !== 'spec.missingField' && (
          <div data-spec-error>
            <Alert color="red" icon={<IconAlertTriangle />} style={{ overflowWrap: 'anywhere' }}>
              {describe(error.toMessage())}
            </Alert>
          </div>
        )}
        <Group justify="space-between" gap="xs">
          {planned && members.length > 1 && (
            <ChoiceRow
              label={t('member')}
              kind="member"
              options={members}
              chosen={planned.name}
              onChoose={chooseMember}
            />
          )}
          {children}
        </Group>
        {ownPlan && <Warnings spec={spec} warnings={ownPlan.warnings} />}
        {ownPlan && <Assumptions plan={ownPlan} />}
      </Stack>
    </Paper>
  );
}
