import { characteristicName } from '@gearcheck/messages';
import { drawingMessages } from '@gearcheck/messages/screens/drawing';
import { type Balloon, balloonNumbers, type Characteristic, type Spot } from '@gearcheck/tolerance/core';
import { ActionIcon, Center, Group, Loader, Text } from '@mantine/core';
import {
  type Icon,
  IconChevronLeft,
  IconChevronRight,
  IconDownload,
  IconMaximize,
  IconZoomIn,
  IconZoomOut,
} from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { apiUrl } from '../api';
import { useLanguage, useWords } from '../language';
import { ProblemAlert } from '../problem';
import classes from './drawing.module.css';
import { type Look, SheetFrame, ZOOM_STEP } from './sheet-frame';
import { useSheets } from './use-sheets';
import { type View, WHOLE_SHEET, zoomed } from './viewport';

export interface DrawingViewProps {
  drawingId: string;
  /** The revision's whole plan, whose order numbers the balloons. A balloon of no characteristic is not shown. */
  characteristics: readonly Characteristic[];
  balloons?: readonly Balloon[];
  /** Its balloon is lit and brought into view. */
  focusKey?: string;
  height?: number | string;
  /** Never takes the keyboard from the field that has it. */
  passive?: boolean;
  /** A balloon was clicked. */
  onSelect?: (key: string) => void;
  /** The sheet was clicked, or Enter was pressed at the cross, to place the balloon of `focusKey`. */
  onPlace?: (spot: Spot) => void;
  /** A balloon was dragged, or moved with the arrows. */
  onMove?: (key: string, spot: Spot) => void;
}

function Sheets(props: DrawingViewProps): ReactNode {
  const {
    drawingId,
    characteristics,
    balloons = [],
    focusKey,
    height = 420,
    passive,
    onSelect,
    onPlace,
    onMove,
  } = props;
  const t = useWords(drawingMessages);
  const { language } = useLanguage();
  const { drawing, pictures, error } = useSheets(drawingId);
  const pages = drawing?.pages ?? 1;
  const [shown, setShown] = useState<{ follows?: string; page: number; look: Look }>({
    page: 1,
    look: WHOLE_SHEET,
  });
  const focused = balloons.find(({ key }) => key === focusKey);
  if (shown.follows !== focusKey) {
    // Whoever places balloons has chosen a zoom, and keeps it.
    const editing = Boolean(onPlace ?? onMove);
    const look = focused && { x: focused.x, y: focused.y, zoom: editing ? shown.look.zoom : undefined };
    setShown({
      follows: focusKey,
      page: focused?.page ?? shown.page,
      look: look ?? (editing ? shown.look : WHOLE_SHEET),
    });
  }
  const page = Math.min(shown.page, pages);
  const lookAt = (look: Look): void => setShown({ ...shown, look });
  const turnTo = (next: number): void => setShown({ ...shown, page: next, look: WHOLE_SHEET });

  const numbers = balloonNumbers(characteristics);
  const marks = characteristics.flatMap((item) => {
    const balloon = balloons.find(({ key }) => key === item.key);
    const number = numbers.get(item.key) ?? 0;
    const title = t('balloon', { number, name: characteristicName(item, language) });
    return balloon?.page === page ? { ...balloon, number, title } : [];
  });
  const number = numbers.get(focusKey ?? '');
  const tabIndex = passive ? -1 : undefined;
  const tool = (label: string, Picture: Icon, onClick: () => void, disabled = false): ReactNode => (
    <ActionIcon
      variant="default"
      title={label}
      aria-label={label}
      tabIndex={tabIndex}
      disabled={disabled}
      onClick={onClick}
    >
      <Picture size={18} />
    </ActionIcon>
  );
  const toolbar = (view: View): ReactNode => (
    <Group gap={4}>
      {tool(t('zoomIn'), IconZoomIn, () => lookAt(zoomed(view, ZOOM_STEP)))}
      {tool(t('zoomOut'), IconZoomOut, () => lookAt(zoomed(view, 1 / ZOOM_STEP)))}
      {tool(t('wholeSheet'), IconMaximize, () => lookAt(WHOLE_SHEET))}
      <ActionIcon
        component="a"
        href={apiUrl(`/drawings/${drawingId}/file`)}
        download
        variant="default"
        title={t('original')}
        aria-label={t('original')}
        tabIndex={tabIndex}
      >
        <IconDownload size={18} />
      </ActionIcon>
      {pages > 1 && (
        <Group gap={4} ml="auto">
          {tool(t('previousSheet'), IconChevronLeft, () => turnTo(page - 1), page === 1)}
          <Text size="sm">{t('sheet', { page, pages })}</Text>
          {tool(t('nextSheet'), IconChevronRight, () => turnTo(page + 1), page === pages)}
        </Group>
      )}
    </Group>
  );

  const picture = pictures[page];
  return (
    <div
      className={classes.viewer}
      style={{ height }}
      onMouseDown={passive ? (event) => event.preventDefault() : undefined}
    >
      {picture ? (
        <SheetFrame
          picture={picture}
          marks={marks}
          focusKey={focusKey}
          toolbar={toolbar}
          passive={passive}
          onSelect={onSelect}
          label={t('drawing')}
          look={shown.look}
          onLook={lookAt}
          onPlace={onPlace && ((point) => onPlace({ page, ...point }))}
          onMove={onMove && ((key, point) => onMove(key, { page, ...point }))}
        />
      ) : (
        <>
          {toolbar(WHOLE_SHEET)}
          <Center flex={1}>{error ? <ProblemAlert error={error} /> : <Loader />}</Center>
        </>
      )}
      {number !== undefined && (onPlace || !focused) && (
        <Text size="xs">{t(onPlace ? 'howToPlace' : 'noBalloon', { number })}</Text>
      )}
    </div>
  );
}

/** A drawing with its numbered balloons. Another drawing starts afresh, on its first sheet. */
export const DrawingView = (props: DrawingViewProps): ReactNode => (
  <Sheets key={props.drawingId} {...props} />
);
