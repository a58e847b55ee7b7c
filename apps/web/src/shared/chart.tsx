import type { EChartsOption } from 'echarts';
import { BarChart, LineChart } from 'echarts/charts';
import { GridComponent, LegendComponent, MarkLineComponent, TooltipComponent } from 'echarts/components';
import { type ECharts, init, use as register } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { useNavigate } from 'react-router';
import { useWording } from './wording';

register([
  BarChart,
  LineChart,
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  TooltipComponent,
  SVGRenderer,
]);

export const INK = { main: '#1b5a9e', out: '#c42525', control: '#b04a06', quiet: '#b7d2f0', line: '#535c66' };

/** A number with the language's decimal mark and at most `places` decimals. */
export function useFigure(): (value: unknown, places?: number) => string {
  const { decimal } = useWording();
  return (value, places = 4) => decimal(String(Number(Number(value).toFixed(places))));
}

interface Props {
  label: string;
  option: EChartsOption;
  height?: number;
  /** The address of the records behind a point. */
  linkOf?: (index: number) => string | undefined;
  /** Gives the drawn chart, for its events and actions. */
  onReady?: (chart: ECharts) => void;
}

export function Chart({ label, option, height = 280, linkOf, onReady }: Props): ReactNode {
  const navigate = useNavigate();
  const chart = useRef<ECharts>(null);
  const holder = useRef<HTMLDivElement>(null);
  const follow = useEffectEvent((index: number) => {
    const link = linkOf?.(index);
    if (link) void navigate(link);
  });
  const ready = useEffectEvent((made: ECharts) => onReady?.(made));
  useEffect(() => {
    const made = init(holder.current, null, { renderer: 'svg' });
    made.on('click', { componentType: 'series' }, ({ dataIndex }) => follow(dataIndex));
    const watcher = new ResizeObserver(() => made.resize());
    if (holder.current) watcher.observe(holder.current);
    chart.current = made;
    ready(made);
    return () => {
      watcher.disconnect();
      made.dispose();
    };
  }, []);
  useEffect(() => {
    // Drawn as text and not as HTML, since labels hold what users typed.
    const tooltip = { trigger: 'axis', renderMode: 'richText', confine: true, ...option.tooltip };
    chart.current?.setOption(
      {
        animation: false,
        textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
        grid: { left: 8, right: 16, top: 16, bottom: 24 },
        ...option,
        tooltip,
      },
      true,
    );
  }, [option]);
  return (
    <div
      ref={holder}
      className="drawn-on-white"
      role="img"
      aria-label={label}
      style={{ height, overflow: 'hidden' }}
    />
  );
}
