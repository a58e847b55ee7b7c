import { shellMessages } from '@gearcheck/messages/screens/shell';
import { ActionIcon, AppShell, Button, Divider, Group, NavLink } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconLock, IconLogout, IconMenu2 } from '@tabler/icons-react';
import { Fragment, type PropsWithChildren, type ReactNode } from 'react';
import { Link, NavLink as RouterLink, useMatch } from 'react-router';
import { StatusBanner } from '../features/admin/status-banner';
import { QueueStatus } from '../features/entry/queue/queue-status';
import { SearchButton } from '../features/home/search-button';
import { useWaiting, WaitingCount } from '../features/home/waiting-count';
import { useWords } from '../shared/language';
import { LanguageSwitch } from '../shared/language-switch';
import { useSession } from '../shared/session';
import { DeviceNotices } from './device-notices';
import classes from './layout.module.css';
import { type Destination, NAVIGATION } from './navigation';
import { SchemeSwitch } from './scheme-switch';

const OWN: Destination[] = [{ to: '/password', label: 'password', icon: IconLock }];

function Menu({ onChoose }: { onChoose: () => void }): ReactNode {
  const t = useWords(shellMessages);
  const { may } = useSession();
  const waiting = useWaiting(15_000).data;
  const groups = [...NAVIGATION, OWN]
    .map((group) => group.filter(({ roles }) => !roles || may(...roles)))
    .filter((group) => group.length > 0);
  return groups.map((group, index) => (
    <Fragment key={group[0]?.to}>
      {index > 0 && <Divider my={4} />}
      {group.map(({ to, label, icon: Icon, queues }) => (
        <NavLink
          key={to}
          component={RouterLink}
          to={to}
          label={t(label)}
          leftSection={<Icon size={20} />}
          rightSection={queues && <WaitingCount of={queues} waiting={waiting} />}
          onClick={onChoose}
          bdrs="md"
          py={0}
          fw={500}
        />
      ))}
    </Fragment>
  ));
}

export function Layout({ children }: PropsWithChildren): ReactNode {
  const t = useWords(shellMessages);
  const { user, settings, signOut } = useSession();
  const [menuOpen, menu] = useDisclosure();
  const atBench = useMatch('/lots/:id/entry/*');
  return (
    <AppShell
      header={{ height: 56 }}
      navbar={{ width: 240, breakpoint: 'lg', collapsed: { mobile: !menuOpen } }}
      padding="md"
    >
      <AppShell.Header>
        <div className={classes.header}>
          <ActionIcon hiddenFrom="lg" onClick={menu.toggle} aria-label={t('menu')} aria-expanded={menuOpen}>
            <IconMenu2 />
          </ActionIcon>
          <Link to="/" className={classes.brand} aria-label="Gearcheck">
            <img src="/icon.svg" alt="" width={30} height={30} />
            <span>Gearcheck</span>
          </Link>
          <span className={classes.plant}>{settings.plantName}</span>
          <QueueStatus />
          <SearchButton />
          <Group visibleFrom="sm" gap={0} wrap="nowrap">
            <LanguageSwitch />
            <SchemeSwitch />
          </Group>
          <Button
            variant="default"
            onClick={signOut}
            rightSection={<IconLogout size={18} />}
            className={classes.user}
            title={t('switchUser')}
            aria-label={`${user.name}: ${t('switchUser')}`}
          >
            <span>{user.name}</span>
          </Button>
        </div>
      </AppShell.Header>
      <AppShell.Navbar p="xs" style={{ overflowY: 'auto' }} aria-label={t('menu')}>
        <Group hiddenFrom="sm" gap={0} pl="sm" wrap="nowrap">
          <span className={classes.who}>{user.name}</span>
          <LanguageSwitch />
          <SchemeSwitch />
        </Group>
        <Menu onChoose={menu.close} />
      </AppShell.Navbar>
      <AppShell.Main className={atBench ? 'bench' : undefined}>
        <DeviceNotices />
        <StatusBanner />
        {children}
      </AppShell.Main>
    </AppShell>
  );
}
