import { editorMessages } from '@gearcheck/messages/screens/editor';
import { failedStudies, guardBandFrom, type Toleranced } from '@gearcheck/quality/gauge-fitness';
import { Button, Menu, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../../shared/language';
import { useRegister } from '../../../shared/use-register';
import { useWording } from '../../../shared/wording';

interface Props {
  limits: Toleranced;
  onChoose: (guardBand: string) => void;
}

/** The guard bands that the studied gauges call for. Nothing is shown while no gauge has a study in a fitting unit. */
export function GuardBandOffer({ limits, onChoose }: Props): ReactNode {
  const t = useWords(editorMessages);
  const { decimal, quantity } = useWording();
  const offers = (useRegister() ?? []).flatMap((gauge) => {
    const offer = !gauge.retired && guardBandFrom(gauge.studies, limits);
    return offer ? [{ gauge, ...offer }] : [];
  });
  if (offers.length === 0) return null;
  return (
    <Menu width={340} position="bottom-start">
      <Menu.Target>
        <Button variant="default">{t('guardBandOffer')}</Button>
      </Menu.Target>
      <Menu.Dropdown mah={360} style={{ overflowY: 'auto' }}>
        <Menu.Label>{t('guardBandRule')}</Menu.Label>
        {offers.map(({ gauge, guardBand, leavesNothing }) => (
          <Menu.Item key={gauge.id} disabled={leavesNothing} onClick={() => onChoose(decimal(guardBand))}>
            <b>{quantity(guardBand, limits.unit)}</b> · {gauge.number} · {gauge.name}
            {(leavesNothing || failedStudies(gauge.studies, limits).length > 0) && (
              <Text span display="block" size="xs">
                {t(leavesNothing ? 'guardBandTooWide' : 'guardBandFailed')}
              </Text>
            )}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
