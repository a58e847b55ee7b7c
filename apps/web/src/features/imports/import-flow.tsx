import type { ImportOutcome } from '@gearcheck/contracts';
import { importsMessages } from '@gearcheck/messages/screens/imports';
import { Alert, Button, Group, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { VoidNotice } from '../../shared/amendments';
import { apiUrl } from '../../shared/api';
import { useLanguage, useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { useReloadHold } from '../../shared/work-in-hand';
import { FileReview } from './file-review';
import { Remarks } from './findings';
import { JobProgress } from './job-progress';
import type { Source } from './source';
import { SourcePicker } from './source-picker';
import { useJob } from './use-job';
import type { GivenFile } from './waiting-file';

interface ImportFlowProps<T> {
  /** The route that takes the file. Its template is below it. */
  path: string;
  /** What the file should look like. */
  advice: string;
  /** The kinds of file that can hold it. */
  formats: string;
  preview: (outcome: T) => ReactNode;
  summary: (outcome: T) => ReactNode;
  /** A way to take the import back. It calls `onUndone` once that is done. */
  undo?: (outcome: T, onUndone: () => void) => ReactNode;
  /** Where the imported things are to be seen. */
  next: { to: string; label: string };
  given?: GivenFile;
  isOfPart?: boolean;
}

function Templates({ path }: { path: string }): ReactNode {
  const t = useWords(importsMessages);
  const { language } = useLanguage();
  return (
    <Group gap="xs">
      {['xlsx', 'csv'].map((format) => (
        <Button
          key={format}
          component="a"
          download
          href={apiUrl(`${path}/template`, { format, lang: language })}
          variant="default"
          leftSection={<IconDownload />}
        >
          {t('template', { format: format.toUpperCase() })}
        </Button>
      ))}
    </Group>
  );
}

/** The three steps of any import: take a file, review it, see what was done. */
export function ImportFlow<T extends ImportOutcome>({
  path,
  advice,
  formats,
  preview,
  summary,
  undo,
  next,
  given,
  isOfPart = false,
}: ImportFlowProps<T>): ReactNode {
  const t = useWords(importsMessages);
  const [source, setSource] = useState<Source | undefined>(given?.source);
  const [done, setDone] = useState<T>();
  const [undone, setUndone] = useState(false);
  const [wasCancelledLate, setCancelledLate] = useState(false);
  useReloadHold(source !== undefined || done !== undefined);
  const job = useJob<T>(path, !given, (outcome, isLate) => {
    setDone(outcome);
    setCancelledLate(isLate);
    if (source === given?.source) given?.onImported(outcome);
  });
  const restart = (): void => {
    job.dismiss();
    setUndone(false);
    setSource(undefined);
    setDone(undefined);
  };
  const pick = (picked: Source): void => {
    job.dismiss();
    setSource(picked);
  };

  if (done) {
    return (
      <Section title={t('done', { count: done.imported, shape: done.layout.shape })}>
        {wasCancelledLate && <Alert color="yellow">{t('tooLate')}</Alert>}
        {summary(done)}
        <Remarks outcome={done} />
        <Group gap="xs">
          <Button component={Link} to={next.to} autoFocus>
            {next.label}
          </Button>
          <Button variant="default" onClick={restart}>
            {t('more')}
          </Button>
          {undo?.(done, () => {
            restart();
            setUndone(true);
          })}
        </Group>
      </Section>
    );
  }
  if (source)
    return (
      <FileReview
        path={path}
        source={source}
        preview={preview}
        counts={isOfPart ? summary : undefined}
        job={job}
        isOfPart={isOfPart}
        onBack={restart}
      />
    );
  if (job.running) return <JobProgress job={job} />;
  return (
    <>
      {undone && <VoidNotice title={t('undone')} />}
      <JobProgress job={job} />
      <SourcePicker formats={formats} onPick={pick} />
      <Section title={t('howTo')}>
        <Text maw={860}>{advice}</Text>
        <Templates path={path} />
      </Section>
    </>
  );
}
