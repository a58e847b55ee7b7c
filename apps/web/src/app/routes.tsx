import type { Role } from '@gearcheck/contracts/constants';
import { shellMessages } from '@gearcheck/messages/screens/shell';
import { Button } from '@mantine/core';
import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import { Link, Route, Routes, useLocation, useParams } from 'react-router';
import { Empty } from '../shared/empty';
import { useWords } from '../shared/language';
import { Loading } from '../shared/loaded';
import { Page } from '../shared/page';
import { withPlanningWords } from '../shared/planning-words';
import { useSession } from '../shared/session';
import { CrashBoundary } from './crash-boundary';

interface PageRoute {
  path: string;
  Content: ComponentType;
  roles?: Role[];
}

/** Each page is its own download. The server checks the roles again. */
const page = (
  path: string,
  load: () => Promise<{ default: ComponentType }>,
  ...roles: Role[]
): PageRoute => ({
  path,
  Content: lazy(withPlanningWords(load)),
  roles: roles.length > 0 ? roles : undefined,
});

const PAGES: PageRoute[] = [
  page('/', () => import('../features/home/home-page')),
  page('/password', () => import('../features/account/password-page')),

  // Parts
  page('/calculator', () => import('../features/parts/calculator-page')),
  page('/parts', () => import('../features/parts/parts-page')),
  page('/parts/new', () => import('../features/parts/new-part-page'), 'engineer'),
  page('/parts/:id', () => import('../features/parts/part-page')),
  page('/revisions/:id/edit', () => import('../features/parts/revise-page'), 'engineer'),

  // Plant tables
  page('/tables', () => import('../features/tables/tables-page'), 'engineer'),
  page('/tables/:key', () => import('../features/tables/table-page'), 'engineer'),

  // Lots and records
  page('/lots', () => import('../features/lots/lots-page')),
  page('/lots/:id', () => import('./lot-with-sheet')),
  page('/records', () => import('../features/records/records-page')),
  page('/papers', () => import('../features/papers/papers-page')),
  page('/pieces/:id', () => import('../features/records/piece-page')),

  // Entry
  {
    path: '/lots/:id/entry',
    Content: lazy(() => import('../features/entry/entry-page')),
    roles: ['inspector'],
  },

  // Imports
  page('/lots/:id/import', () => import('../features/imports/lot-import-page'), 'inspector'),
  page('/inbox', () => import('../features/inbox/inbox-page'), 'inspector', 'manager'),
  page('/parts/import', () => import('../features/imports/parts-import-page'), 'engineer'),

  // Decisions
  page('/decisions', () => import('../features/decisions/decisions-page'), 'manager'),
  page('/causes', () => import('../features/decisions/causes-page'), 'manager'),

  // Reports
  page('/reports', () => import('../features/reports/report-page'), 'manager'),
  page('/statistics', () => import('../features/reports/choose-part-page'), 'manager', 'engineer'),
  page(
    '/revisions/:id/statistics',
    () => import('../features/reports/statistics-page'),
    'manager',
    'engineer',
  ),

  // Gauges and administration
  page('/gauges', () => import('../features/gauges/gauges-page')),
  page('/gauges/:id', () => import('../features/gauges/gauge-page')),
  page(
    '/gauges/:id/study',
    () => import('../features/gauges/studies/new-study-page'),
    'inspector',
    'engineer',
    'manager',
  ),
  page('/gauge-studies/:id', () => import('../features/gauges/studies/study-page')),
  page('/users', () => import('../features/admin/users-page'), 'admin'),
  page('/api-keys', () => import('../features/admin/api-keys-page'), 'admin'),
  page('/settings', () => import('../features/admin/settings-page'), 'admin'),
  page('/status', () => import('../features/admin/status-page'), 'admin'),
  page('/audit', () => import('../features/admin/audit-page'), 'manager', 'admin'),
];

function DeadEnd({ reason }: { reason: 'notFound' | 'brokenLink' | 'notAllowed' }): ReactNode {
  const t = useWords(shellMessages);
  const wayOn = (
    <Button component={Link} to="/">
      {t('goHome')}
    </Button>
  );
  return (
    <Page title={t(reason)}>
      <Empty action={wayOn}>{t(`${reason}Advice`)}</Empty>
    </Page>
  );
}

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** The server answers a malformed id with a complaint that is meant for programmers. */
function GuardedPage({ Content, roles }: Omit<PageRoute, 'path'>): ReactNode {
  const { may } = useSession();
  const { id } = useParams();
  if (roles && !may(...roles)) return <DeadEnd reason="notAllowed" />;
  if (id !== undefined && !UUID.test(id)) return <DeadEnd reason="brokenLink" />;
  return <Content />;
}

export function AppRoutes(): ReactNode {
  const { pathname } = useLocation();
  return (
    <CrashBoundary key={pathname}>
      <Suspense fallback={<Loading />}>
        <Routes>
          {PAGES.map(({ path, Content, roles }) => (
            <Route key={path} path={path} element={<GuardedPage Content={Content} roles={roles} />} />
          ))}
          <Route path="*" element={<DeadEnd reason="notFound" />} />
        </Routes>
      </Suspense>
    </CrashBoundary>
  );
}
