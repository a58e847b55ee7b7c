import type { Statistics } from '@gearcheck/contracts';
import { commonMessages } from '@gearcheck/messages/screens/common';
import { statisticsMessages } from '@gearcheck/messages/screens/statistics';
import { ActionIcon, Button, Text } from '@mantine/core';
import { IconZoomIn, IconZoomOut } from '@tabler/icons-react';
import type { EChartsOption, XAXisComponentOption } from 'echarts';
import type { ECharts } from 'echarts/core';
import {
  type KeyboardEvent,
  type PropsWithChildren,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useMemo,
  useState,
} from 'react';
import { useNavigate } from 'react-router';
import { Chart } from '../../shared/chart';
import { DataTable } from '../../shared/data-table';
import { Dialog } from '../../shared/form-dialog';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { RowLink } from '../../shared/row-link';
import { useWording } from '../../shared/wording';
import { isNarrow, usePiecesInView } from './shared-view';
import { labelledPoints, piecesIn, pointsIn, revealing, type View, zoomed } from './zoom';

type CategoryAxis = Extract<XAXisComponentOption, { type?: 'category' }>;
export type Piece = Statistics['values'][number];

export interface Point {
  pieces: Piece[];
  /** Its last piece, as an index into the series. */
  last: number;
  value: string;
  /** Why it is marked. */
  signal?: string;
  /** Its machine or operator, on a split chart. */
  group?: string;
}

interface Props extends PropsWithChildren {
  title: string;
  points: Point[];
  /** A point in lines of words. */
  linesOf: (index: number) => string[];
  option: EChartsOption & { xAxis: CategoryAxis };
  height: number;
}

function PiecesDialog({ pieces, onClose }: { pieces: Piece[]; onClose: () => void }): ReactNode {
  const t = useWords(statisticsMessages);
  const common = useWords(commonMessages);
  const { dateTime, decimal } = useWording();
  return (
    <Dialog title={t('subgroupPieces')} size="lg" onClose={onClose}>
      <DataTable
        label={t('subgroupPieces')}
        rows={pieces}
        rowKey={({ pieceId }) => pieceId}
        columns={[
          {
            title: t('piece'),
            cell: ({ pieceId, serial }) => <RowLink to={`/pieces/${pieceId}`}>{serial}</RowLink>,
          },
          { title: common('lot'), cell: ({ lot }) => lot },
          { title: t('measured'), cell: ({ measuredAt }) => dateTime(measuredAt) },
          { title: t('value'), cell: ({ value }) => decimal(value), align: 'right' },
        ]}
      />
    </Dialog>
  );
}

/** Zooms a chart of points, and opens a point's pieces by pointer or by keyboard. */
export function PointViewer({ title, points, linesOf, option, height, children }: Props): ReactNode {
  const t = useWords(statisticsMessages);
  const navigate = useNavigate();
  const { count, view: pieces, setView } = usePiecesInView();
  const [chart, setChart] = useState<ECharts>();
  const [chosen, setChosen] = useState<number>();
  const [listed, setListed] = useState<Piece[]>();
  const ends = useMemo(() => points.map(({ last }) => last), [points]);
  const view = pointsIn(pieces, ends);
  const { first, last } = view;
  const cursor = Math.max(first, Math.min(chosen ?? last, last));
  const zoomedOption = useMemo((): EChartsOption => {
    const lots = points.map((point) => point.pieces.at(-1)?.lotId);
    const labelled = labelledPoints({ first, last }, lots, isNarrow() ? 2 : 7);
    const axis: CategoryAxis = option.xAxis;
    const interval = (index: number): boolean => labelled.includes(index);
    return {
      ...option,
      xAxis: { ...axis, axisLabel: { ...axis.axisLabel, interval } },
      dataZoom: {
        type: 'slider',
        startValue: first,
        endValue: last,
        height: 24,
        bottom: 8,
        // Each move draws the charts anew, which would let go of the handle.
        realtime: false,
        brushSelect: false,
        showDetail: false,
      },
    };
  }, [option, points, first, last]);

  const show = (next: View): void => setView(piecesIn(next, ends, count));
  const zoom = (factor: number): void => show(zoomed(view, factor, points.length));
  const open = (index: number): void => {
    const [piece, ...others] = points[index]?.pieces ?? [];
    if (others.length > 0) setListed(points[index]?.pieces);
    else if (piece) void navigate(`/pieces/${piece.pieceId}`);
  };
  const slid = useEffectEvent((drawn: ECharts) => {
    const [slider] = drawn.getOption().dataZoom as { startValue: number; endValue: number }[];
    if (slider) show({ first: slider.startValue, last: slider.endValue });
  });
  // Anywhere above or below a point will do: the point itself is too small for a finger.
  const clicked = useEffectEvent((drawn: ECharts, pixel: number[]) => {
    if (drawn.containPixel('grid', pixel)) open(drawn.convertFromPixel({ gridIndex: 0 }, pixel)[0] ?? -1);
  });
  useEffect(() => {
    if (!chart || chart.isDisposed()) return;
    chart.on('datazoom', () => slid(chart));
    chart.getZr().on('click', ({ offsetX, offsetY }) => clicked(chart, [offsetX, offsetY]));
  }, [chart]);
  useEffect(() => {
    if (chosen === undefined) return chart?.dispatchAction({ type: 'hideTip' });
    const [x, y] = chart?.convertToPixel({ gridIndex: 0 }, [cursor, Number(points[cursor]?.value)]) ?? [];
    chart?.dispatchAction({ type: 'showTip', x, y });
  }, [chart, chosen, cursor, points, zoomedOption]);

  const moveTo = (index: number | undefined): void => {
    if (index === undefined || !points[index]) return;
    setChosen(index);
    if (index < first || index > last) show(revealing(view, index, points.length));
  };
  const signals = points.flatMap(({ signal }, index) => (signal ? index : []));
  const keys: Partial<Record<string, () => void>> = {
    ArrowLeft: () => moveTo(cursor - 1),
    ArrowRight: () => moveTo(cursor + 1),
    PageUp: () => moveTo(signals.filter((index) => index < cursor).at(-1)),
    PageDown: () => moveTo(signals.find((index) => index > cursor)),
    Home: () => moveTo(0),
    End: () => moveTo(points.length - 1),
    Enter: () => open(cursor),
    '+': () => zoom(0.5),
    '=': () => zoom(0.5),
    '-': () => zoom(2),
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const act = keys[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  };
  const showsAll = first === 0 && last === points.length - 1;
  return (
    <Section
      title={title}
      actions={
        <>
          <Text size="sm" c="dimmed">
            {t('inView', { first: first + 1, last: last + 1, count: points.length })}
          </Text>
          <ActionIcon variant="default" aria-label={t('zoomIn')} onClick={() => zoom(0.5)}>
            <IconZoomIn size={18} />
          </ActionIcon>
          <ActionIcon variant="default" aria-label={t('zoomOut')} disabled={showsAll} onClick={() => zoom(2)}>
            <IconZoomOut size={18} />
          </ActionIcon>
          <Button variant="default" disabled={showsAll} onClick={() => zoom(points.length)}>
            {t('showAll')}
          </Button>
        </>
      }
    >
      <div
        role="slider"
        tabIndex={0}
        aria-label={title}
        aria-valuemin={1}
        aria-valuemax={points.length}
        aria-valuenow={cursor + 1}
        aria-valuetext={linesOf(cursor).join(', ')}
        onKeyDown={onKeyDown}
        onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && setChosen(cursor)}
        onBlur={() => listed ?? setChosen(undefined)}
      >
        <Chart label={title} option={zoomedOption} height={height} onReady={setChart} />
      </div>
      {children}
      {listed && <PiecesDialog pieces={listed} onClose={() => setListed(undefined)} />}
    </Section>
  );
}
