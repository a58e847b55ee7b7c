import { importsMessages } from '@gearcheck/messages/screens/imports';
import { Alert, Button, FileButton, Paper, SimpleGrid, Stack, Text, Textarea } from '@mantine/core';
import { IconFileUpload } from '@tabler/icons-react';
import { type DragEvent, type ReactNode, useState } from 'react';
import { useWords } from '../../shared/language';
import { ProblemAlert } from '../../shared/problem';
import { type Source, sourceOf, sourceOfFiles } from './source';

interface SourcePickerProps {
  formats: string;
  onPick: (source: Source) => void;
}

/** Takes a file, chosen or dropped, or cells pasted from a spreadsheet. */
export function SourcePicker({ formats, onPick }: SourcePickerProps): ReactNode {
  const t = useWords(importsMessages);
  const [dragging, setDragging] = useState(false);
  const [typed, setTyped] = useState('');
  const [error, setError] = useState<unknown>();
  const [areUnrelated, setUnrelated] = useState(false);

  const pickText = (text: string): void => onPick(sourceOf(t('pasted'), text));
  const pickFiles = (files: File[]): void => {
    if (files.length > 0)
      sourceOfFiles(files).then((source) => (source ? onPick(source) : setUnrelated(true)), setError);
  };
  const onDrag = (event: DragEvent): void => {
    event.preventDefault();
    setDragging(event.type === 'dragover');
    if (event.type === 'drop') pickFiles([...event.dataTransfer.files]);
  };

  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <Paper p="xl" bd="2px dashed blue.4" bg={dragging ? 'blue.0' : undefined}>
        <Stack align="center" justify="center" h="100%" gap="sm" ta="center">
          <IconFileUpload size={48} stroke={1.4} color="var(--mantine-color-blue-8)" />
          <Text fw={600}>{t('drop')}</Text>
          <FileButton
            multiple
            onChange={pickFiles}
            accept=".xlsx,.xlsm,.csv,.tsv,.txt,.dfq,.dfd,.dfx,.qif,.xml"
          >
            {(props) => <Button {...props}>{t('choose')}</Button>}
          </FileButton>
          <Text c="dimmed" size="sm">
            {formats}
          </Text>
          {areUnrelated && <Alert color="red">{t('oneFile')}</Alert>}
          <ProblemAlert error={error} />
        </Stack>
      </Paper>
      <Paper p="md">
        <Stack gap="sm" align="flex-start">
          <Textarea
            w="100%"
            rows={6}
            label={t('paste')}
            placeholder={t('pasteHint')}
            value={typed}
            onChange={(event) => setTyped(event.currentTarget.value)}
            onPaste={(event) => {
              const pasted = event.clipboardData.getData('text/plain');
              if (typed === '' && pasted.trim().includes('\n')) pickText(pasted);
            }}
          />
          <Button variant="default" disabled={typed.trim() === ''} onClick={() => pickText(typed)}>
            {t('check')}
          </Button>
        </Stack>
      </Paper>
    </SimpleGrid>
  );
}
