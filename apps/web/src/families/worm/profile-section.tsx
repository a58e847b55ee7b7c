import { wormScreenMessages } from '@gearcheck/messages/screens/worm';
import type { Profile, WormShape } from '@gearcheck/sketches';
import { Button, Group, Table, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { download } from '../../shared/download';
import { useWords } from '../../shared/language';
import { Section } from '../../shared/page';
import { useWording } from '../../shared/wording';
import { ProfilePlot } from './profile-plot';

/** A machine reads it, so it has full stops and commas in either language. */
function downloadCsv(profile: Profile, designation: string): void {
  const lines = profile.map(({ radius, halfThickness }) => `${radius},${halfThickness}\r\n`);
  const worm = designation.split('/')[0]?.replaceAll(' ', '-');
  download(
    new Blob(['radius_mm,half_thickness_mm\r\n', ...lines], { type: 'text/csv' }),
    `profile-${worm}.csv`,
  );
}

export function ProfileSection({
  profile,
  designation,
  ...shape
}: WormShape & { profile: Profile; designation: string }): ReactNode {
  const t = useWords(wormScreenMessages);
  const { decimal } = useWording();
  const save = (
    <Button
      variant="default"
      leftSection={<IconDownload size={18} />}
      onClick={() => downloadCsv(profile, designation)}
    >
      {t('downloadCsv')}
    </Button>
  );
  return (
    <Section title={t('profile')} actions={save}>
      <Group justify="center">
        <ProfilePlot {...shape} profile={profile} />
      </Group>
      <Table aria-label={t('profile')} striped verticalSpacing={2} ta="center">
        <Table.Thead>
          <Table.Tr>
            <Table.Th ta="center">{t('radius')}</Table.Th>
            <Table.Th ta="center">{t('halfThickness')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {profile.map(({ radius, halfThickness }, index) => (
            <Table.Tr key={index}>
              <Table.Td>{decimal(radius)}</Table.Td>
              <Table.Td>{decimal(halfThickness)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <Text size="sm" c="dimmed">
        {t('profileAdvice')}
      </Text>
    </Section>
  );
}
