import '@mantine/dates/styles.css';
import 'dayjs/locale/ru';
import { datesMessages } from '@gearcheck/messages/screens/dates';
import { Box, Popover } from '@mantine/core';
import { DatePicker } from '@mantine/dates';
import type { ReactNode } from 'react';
import { useLanguage, useWords } from '../language';

interface CalendarProps {
  day?: string;
  min?: string;
  max?: string;
  onPick: (day: string) => void;
  onClose: () => void;
}

/** Escape closes the calendar, and not the dialog under it. */
const OWN_ESCAPE = { 'data-mantine-stop-propagation': true };

/** Drops from the nearest positioned element around it. */
export default function Calendar({ day, min, max, onPick, onClose }: CalendarProps): ReactNode {
  const t = useWords(datesMessages);
  const { language } = useLanguage();
  const earlier = t('earlier');
  const later = t('later');
  return (
    <Popover opened onDismiss={onClose} position="bottom-end" shadow="md" trapFocus withRoles={false}>
      <Popover.Target>
        <Box pos="absolute" inset={0} />
      </Popover.Target>
      <Popover.Dropdown p="xs" role="dialog" aria-label={t('calendar')}>
        <DatePicker
          size="md"
          locale={language}
          value={day ?? null}
          defaultDate={day}
          minDate={min}
          maxDate={max}
          onChange={(picked) => picked && onPick(picked)}
          highlightToday
          weekendDays={[]}
          ariaLabels={{
            previousMonth: earlier,
            previousYear: earlier,
            previousDecade: earlier,
            nextMonth: later,
            nextYear: later,
            nextDecade: later,
          }}
          attributes={{
            day: OWN_ESCAPE,
            calendarHeaderControl: OWN_ESCAPE,
            calendarHeaderLevel: OWN_ESCAPE,
            monthsListControl: OWN_ESCAPE,
            yearsListControl: OWN_ESCAPE,
          }}
        />
      </Popover.Dropdown>
    </Popover>
  );
}
