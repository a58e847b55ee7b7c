import { LIMITS } from '@gearcheck/contracts/constants';
import { editorMessages } from '@gearcheck/messages/screens/editor';
import { partsMessages } from '@gearcheck/messages/screens/parts';
import { coverageWarnings, featureKey } from '@gearcheck/tolerance';
import { ActionIcon, Alert, Button, Group, Stack, Tabs, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconArrowBackUp } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';
import { FormDialog } from '../../../shared/form-dialog';
import { useWords } from '../../../shared/language';
import { Page, Section } from '../../../shared/page';
import { ProblemAlert } from '../../../shared/problem';
import { ChangeList, useFormerRevision } from '../changes/change-list';
import { Warnings } from '../plan/specification-panel';
import { ReleaseButton } from '../release-button';
import { isReleasable, ReleaseBlockers, Unchecked } from '../release-checks';
import { type Draft, type Handle, withNewFeature } from './draft';
import classes from './editor.module.css';
import { EditorTabs } from './editor-tabs';
import { FeaturePane } from './feature-pane';
import { focusAfter, focusOn, onEnter, useShortcuts } from './keyboard';
import { LimitsGlance } from './limits-glance';
import { OperationsPane } from './operations-pane';
import { isTicked } from './outline';
import { PicturePane } from './picture-pane';
import { SizesPane } from './sizes-pane';
import { useDraft } from './use-draft';
import { usePreview } from './use-preview';
import { type Target, useSaveDraft } from './use-save-draft';

interface PartEditorProps extends Target {
  title: string;
  /** What the work began from. It is kept on the device under this, which must also be the component's key. */
  source: string;
  initial: Draft;
}

const inPane = (selector: string): string => `[role=tabpanel] ${selector}`;
const FIRST_CONTROL = ['input', '[data-add]', 'button'].map(inPane);

export function PartEditor({ title, source, initial, ...target }: PartEditorProps): ReactNode {
  const t = useWords(editorMessages);
  const parts = useWords(partsMessages);
  const { draft, change, remove, putBack, isChanged, restored, discard, forget } = useDraft(source, initial);
  const { outline, request, revision, error } = usePreview(draft);
  const saving = useSaveDraft(target, forget);
  const former = useFormerRevision(target.partId);
  const identityForm = useRef<HTMLFormElement>(null);
  const [inHand, takeInHand] = useState<Handle>();
  const [discarding, discardDialog] = useDisclosure();
  const editing = { draft, outline, change, remove, inHand, takeInHand };

  const tabs = [
    ...draft.features.map(({ id }) => String(id)),
    'sizes',
    'operations',
    ...(former ? ['changes'] : []),
  ];
  const hasOnlySizes =
    draft.sizes.length > 0 && draft.features.every(({ spec }) => spec.family === 'drawing');
  const [wanted, setTab] = useState<string | null>(hasOnlySizes ? 'sizes' : null);
  const tab = tabs.find((name) => name === wanted) ?? tabs[0] ?? 'sizes';
  const feature = outline.features.find(({ edit }) => String(edit.id) === tab);

  const isNamed = (): boolean => identityForm.current?.reportValidity() !== false;
  const save = (release: boolean): void => {
    if (!revision || saving.isPending || !isNamed()) return;
    const identity = { number: draft.number, name: draft.name };
    saving.mutate({ identity, request, release, isTicked: (item) => isTicked(draft, outline, item) });
  };
  const addFeature =
    draft.features.length > LIMITS.features
      ? undefined
      : (): void =>
          focusAfter(
            () => {
              change(withNewFeature);
              setTab(String(draft.nextId));
            },
            ...FIRST_CONTROL,
          );
  const step = (by: 1 | -1): void => {
    const next = tabs[tabs.indexOf(tab) + by];
    if (next) focusAfter(() => setTab(next), ...FIRST_CONTROL);
    else if (by > 0) focusOn('[data-release]');
  };
  useShortcuts({ step, save: () => save(false), addFeature });

  const identityInput = (field: 'number' | 'name', maxLength: number, ...next: string[]): ReactNode => (
    <TextInput
      name={field}
      label={parts(field)}
      size="sm"
      w={200}
      autoComplete="off"
      required
      autoFocus={field === 'number'}
      maxLength={maxLength}
      value={draft[field]}
      onChange={({ currentTarget: { value } }) => change((typed) => ({ ...typed, [field]: value }))}
      onKeyDown={onEnter(() => focusOn(...next))}
    />
  );
  const changes = former && revision && <ChangeList before={former} after={revision} />;
  const actions = (
    <Group gap="xs" align="flex-end">
      {!target.partId && (
        <form ref={identityForm} onSubmit={(event) => event.preventDefault()}>
          <Group gap="xs" mt={-8}>
            {identityInput('number', LIMITS.identifierLength, 'input[name=name]')}
            {identityInput('name', LIMITS.nameLength, inPane('[aria-pressed=true]'), ...FIRST_CONTROL)}
          </Group>
        </form>
      )}
      <Button variant="default" disabled={!revision} loading={saving.isPending} onClick={() => save(false)}>
        {t('saveDraft')}
      </Button>
      <ReleaseButton
        revision={revision}
        disabled={!revision || !isReleasable(revision.characteristics) || saving.isPending}
        mayAsk={isNamed}
        onRelease={() => save(true)}
      >
        {changes}
      </ReleaseButton>
      <ActionIcon
        color="red"
        aria-label={t('discardTyped')}
        title={t('discardTyped')}
        disabled={!isChanged}
        onClick={discardDialog.open}
      >
        <IconArrowBackUp size={22} />
      </ActionIcon>
    </Group>
  );
  // The pane in view shows its own faults, beside the field.
  const isShownInPane = feature
    ? Boolean(feature.error)
    : tab === 'sizes' && outline.lines.some((line) => line.name && line.error);
  // Away from its form, a feature's fault would name the field by its key.
  const unfinished = outline.features.find((each) => each.error);

  return (
    <Page title={title} actions={actions} kept>
      {restored && (
        <Alert color={restored === 'outdated' ? 'orange' : 'blue'} role="status" py={0}>
          <Group justify="space-between" wrap="nowrap">
            {t(restored)}
            <Button variant="subtle" onClick={discardDialog.open} flex="none">
              {t('discard')}
            </Button>
          </Group>
        </Alert>
      )}
      <ProblemAlert error={saving.error} />
      <div className={classes.sides}>
        <Tabs value={tab} onChange={setTab}>
          <EditorTabs
            draft={draft}
            outline={outline}
            onAddFeature={addFeature}
            hasChanges={Boolean(former)}
          />
          <Tabs.Panel value={tab} pt="xs">
            <Stack gap="xs">
              {feature && <FeaturePane key={tab} feature={feature} {...editing} />}
              {feature?.planned && revision && (
                <Warnings
                  spec={feature.edit.spec}
                  warnings={coverageWarnings(
                    feature.edit.spec,
                    feature.planned.name,
                    revision.characteristics.filter(({ key }) => featureKey(key) === feature.key),
                  )}
                />
              )}
              {tab === 'sizes' && <SizesPane {...editing} />}
              {tab === 'operations' && <OperationsPane {...editing} />}
              {tab === 'changes' && <Section title={t('changes')}>{changes}</Section>}
              <Text size="sm" c="dimmed" visibleFrom="md">
                {t('keys')}
              </Text>
            </Stack>
          </Tabs.Panel>
        </Tabs>
        <Stack gap="xs" className={classes.side}>
          {putBack && (
            <Button variant="light" onClick={putBack}>
              {t('putBack')}
            </Button>
          )}
          {feature?.planned && (
            <LimitsGlance
              member={feature.planned.name}
              lines={outline.lines.filter(({ featureId }) => featureId === feature.edit.id)}
            />
          )}
          {!isShownInPane && unfinished && (
            <Alert color="orange">{t('finishTab', { name: unfinished.name || t('teeth') })}</Alert>
          )}
          {!isShownInPane && !unfinished && <ProblemAlert error={error} />}
          {revision && <ReleaseBlockers characteristics={revision.characteristics} />}
          {revision && <Unchecked revision={revision} />}
          <PicturePane feature={feature} {...editing} />
        </Stack>
      </div>
      {discarding && (
        <FormDialog
          title={t('discardTyped')}
          submitLabel={t('discard')}
          onSubmit={() => {
            discard();
            saving.reset();
            discardDialog.close();
          }}
          onClose={discardDialog.close}
        >
          <Text>{t('discardAdvice')}</Text>
        </FormDialog>
      )}
    </Page>
  );
}
