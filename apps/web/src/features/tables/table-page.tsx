import type { PlantTable, TableUpload } from '@gearcheck/contracts';
import { tablesMessages } from '@gearcheck/messages/screens/tables';
import { Button, FileButton, Group, Paper, Stack, Text } from '@mantine/core';
import { useSessionStorage } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useRef } from 'react';
import { useParams } from 'react-router';
import { api, ApiError, apiUrl } from '../../shared/api';
import { useLanguage, useWords } from '../../shared/language';
import { Loaded } from '../../shared/loaded';
import { Page, Section } from '../../shared/page';
import { ProblemAlert } from '../../shared/problem';
import { useSession } from '../../shared/session';
import { useApi } from '../../shared/use-api';
import { useWording } from '../../shared/wording';
import { Differences, type Proposal } from './differences';
import { TableGrid } from './table-grid';
import { cellId, type Edits } from './table-grid-model';

async function propose(method: 'POST' | 'PATCH', key: string, body: object): Promise<Proposal> {
  const { changes } = await api<TableUpload>(method, `/tables/${key}`, { body, query: { dryRun: true } });
  return { changes, store: () => api(method, `/tables/${key}`, { body }) };
}

function Editor({ table }: { table: PlantTable }): ReactNode {
  const t = useWords(tablesMessages);
  const { user } = useSession();
  // Checking a table takes a while, so what was typed survives leaving the page.
  const [edits, setEdits] = useSessionStorage<Edits>({
    key: `table ${user.id} ${table.key}`,
    defaultValue: {},
    getInitialValueInEffect: false,
  });
  const edited = table.cells.filter((cell) => cellId(cell) in edits);
  const preview = useMutation({
    mutationFn: async (): Promise<Proposal> => {
      const cells = edited.map((cell) => ({
        bands: cell.bands,
        choices: cell.choices,
        value: edits[cellId(cell)],
      }));
      const { changes, store } = await propose('PATCH', table.key, { cells });
      return { changes, store: () => store().then(() => setEdits({})) };
    },
  });
  const change = (next: Edits): void => {
    preview.reset();
    setEdits(next);
  };
  const refused =
    preview.error instanceof ApiError && edited[Number(preview.error.problem.field?.split('.')[1])];
  const sources = new Set(table.cells.flatMap(({ source }) => source ?? []));
  return (
    <Paper p="md">
      <Stack gap="sm">
        <Group gap="xs">
          <Button disabled={edited.length === 0} loading={preview.isPending} onClick={() => preview.mutate()}>
            {t('saveCells', { count: edited.length })}
          </Button>
          <Button variant="default" disabled={edited.length === 0} onClick={() => change({})}>
            {t('discard')}
          </Button>
        </Group>
        <ProblemAlert error={preview.error} />
        <TableGrid
          table={table}
          edits={edits}
          onChange={change}
          refused={refused ? cellId(refused) : undefined}
        />
        {[...sources].map((source) => (
          <Text key={source} size="sm" c="dimmed">
            {t('source', { source })}
          </Text>
        ))}
      </Stack>
      {preview.data && <Differences table={table} {...preview.data} onClose={preview.reset} />}
    </Paper>
  );
}

function Files({ table }: { table: PlantTable }): ReactNode {
  const t = useWords(tablesMessages);
  const { dateTime } = useWording();
  const { language: lang } = useLanguage();
  const reset = useRef<() => void>(null);
  const preview = useMutation({
    mutationFn: async (picked: File) => {
      // A copy, so that what is accepted is what was previewed.
      const file = new Blob([await picked.arrayBuffer()]);
      reset.current?.();
      return propose('POST', table.key, file);
    },
  });
  const fileOf = (version: number): string => apiUrl(`/tables/${table.key}/file`, { version, lang });
  const actions = (
    <>
      <Button component="a" href={fileOf(0)} variant="default">
        {t('downloadTemplate')}
      </Button>
      <FileButton
        accept=".csv,.tsv,.txt,.xlsx"
        resetRef={reset}
        onChange={(picked) => picked && preview.mutate(picked)}
      >
        {(props) => (
          <Button {...props} variant="default" loading={preview.isPending}>
            {t('upload')}
          </Button>
        )}
      </FileButton>
    </>
  );
  return (
    <Section title={t('files')} actions={actions}>
      <Text c="dimmed">{t('fileSteps')}</Text>
      <ProblemAlert error={preview.error} />
      {table.versions.map(({ version, author, createdAt }) => (
        <Group key={version}>
          <Button component="a" href={fileOf(version)} variant="light">
            {t('version')} {version}
          </Button>
          {author.name}, {dateTime(createdAt)}
        </Group>
      ))}
      {preview.data && <Differences table={table} {...preview.data} onClose={preview.reset} />}
    </Section>
  );
}

export default function TablePage(): ReactNode {
  const t = useWords(tablesMessages);
  const table = useApi<PlantTable>(`/tables/${encodeURIComponent(useParams().key ?? '')}`);
  return (
    <Loaded from={table}>
      {(loaded) => (
        <Page title={loaded.title} subtitle={t('steps')}>
          <Editor key={loaded.key} table={loaded} />
          <Files table={loaded} />
        </Page>
      )}
    </Loaded>
  );
}
