import type { ExportQuery, PieceFilter } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { exportsMessages } from '@gearcheck/messages/screens/exports';
import { Button, Menu, Progress, Stack, Text } from '@mantine/core';
import { IconChevronDown, IconDownload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { Fragment, type ReactNode, useEffect, useRef, useState } from 'react';
import { request, Unreachable } from './api';
import { download } from './download';
import { Dialog } from './form-dialog';
import { useWords } from './language';
import { ProblemAlert } from './problem';

type Choice = Pick<ExportQuery, 'format' | 'rows'>;

/** The length is an estimate, so the bar stops short of its end until the file is whole. */
const ALMOST_DONE = 99;

/** Saves the export, and reports on the way how many per cent of it have come. */
async function saveExport(
  query: ExportQuery,
  signal: AbortSignal,
  report: (percent: number) => void,
): Promise<void> {
  const { headers, body } = await request('GET', '/exports/readings', { query, signal });
  const expected = Number(headers.get('x-estimated-length'));
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      received += chunk.length;
      report(Math.min(ALMOST_DONE, Math.round((100 * received) / expected)));
      stream.enqueue(chunk);
    },
  });
  const file = await new Response(body?.pipeThrough(counter), { headers }).blob().catch((cause: unknown) => {
    throw new Unreachable('', { cause });
  });
  download(file, decodeURIComponent(headers.get('content-disposition')?.split("UTF-8''")[1] ?? ''));
}

/** Exports the readings of the pieces that `filter` selects. */
export function ExportMenu({ filter }: { filter: PieceFilter }): ReactNode {
  const t = useWords(exportsMessages);
  const common = useWords(commonMessages);
  const [percent, setPercent] = useState(0);
  const running = useRef<AbortController>(null);
  const { mutate, reset, isPending, error } = useMutation({
    mutationFn: (choice: Choice) => {
      running.current = new AbortController();
      setPercent(0);
      return saveExport({ ...filter, ...choice, limits: true }, running.current.signal, setPercent);
    },
  });
  useEffect(() => () => running.current?.abort(), []);
  const cancel = (): void => {
    running.current?.abort();
    reset();
  };

  const layouts =
    filter.lotId || filter.revisionId ? (['pieces', 'readings'] as const) : (['readings'] as const);
  return (
    <>
      <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <Button
            variant="default"
            leftSection={<IconDownload />}
            rightSection={<IconChevronDown size={18} />}
          >
            {t('export')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {layouts.map((rows) => (
            <Fragment key={rows}>
              <Menu.Label fz="sm">{t(rows)}</Menu.Label>
              {(['xlsx', 'csv'] as const).map((format) => (
                <Menu.Item
                  key={format}
                  aria-label={`${t(format)}: ${t(rows)}`}
                  onClick={() => mutate({ format, rows })}
                >
                  {t(format)}
                </Menu.Item>
              ))}
              <Menu.Divider />
            </Fragment>
          ))}
          <Menu.Label fz="sm">{t('forPrograms')}</Menu.Label>
          <Menu.Item onClick={() => mutate({ format: 'dfq' })}>{t('dfq')}</Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {(isPending || error) && (
        <Dialog title={t('export')} onClose={cancel}>
          <Stack>
            <ProblemAlert error={error} />
            {isPending && <Progress size="xl" value={percent} animated aria-label={t('progress')} />}
            {isPending && <Text>{percent > 0 ? t('received', { percent }) : t('preparing')}</Text>}
            <Button variant="default" onClick={cancel}>
              {common(error ? 'close' : 'cancel')}
            </Button>
          </Stack>
        </Dialog>
      )}
    </>
  );
}
