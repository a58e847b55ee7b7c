import { randomUUID } from 'node:crypto';
import { addUser } from './support/fixtures';
import { plantForTests } from './support/plant';

const plant = plantForTests();
const ROLES = ['inspector', 'engineer', 'manager', 'admin'];

/** Who may call what. A new route fails the test until it is listed here. */
const ACCESS = {
  anyone: 'GET /health, GET /openapi.json, GET /setup, POST /setup, POST /sessions',
  'inspector engineer manager admin': `
    GET /sessions/current, PUT /sessions/current/password, GET /settings, POST /plans,
    GET /parts, GET /parts/{id}, GET /parts/imports/template, GET /revisions/{id}, GET /revisions/{id}/plan.pdf,
    GET /waiting, GET /search, GET /drift,
    GET /tables, GET /tables/current, GET /tables/{key}, GET /tables/{key}/file,
    GET /lots, GET /lots/{id}, GET /lots/{id}/pieces, GET /lots/{id}/drift, GET /lots/{id}/imports/template,
    GET /lots/{id}/protocol.pdf, GET /lots/{id}/notice.pdf, GET /inspections/{id}, GET /attachments/{id},
    GET /pieces, GET /pieces/{id}, GET /pieces/{id}/attachments, GET /pieces/{id}/protocol.pdf,
    GET /causes, GET /nonconformances, GET /nonconformances/{id}, GET /nonconformances/{id}/notice.pdf,
    GET /papers, GET /papers/{id}, GET /papers/{id}/file, GET /letterhead,
    GET /pieces/{id}/assembly, GET /lots/{id}/member,
    GET /lots/{id}/sheet, GET /lots/{id}/sheet/pieces,
    GET /lots/switching, GET /lots/{id}/route, GET /lots/{id}/awaited, GET /pieces/{id}/route,
    GET /drawings/{id}, GET /drawings/{id}/file, GET /drawings/{id}/sheets/{page}, GET /pieces/{id}/first-article.pdf,
    GET /lots/{id}/amendments, GET /lots/{id}/imports, GET /cleared-failures,
    GET /gauge-studies, GET /gauge-studies/{id}, GET /gauge-studies/{id}/report.pdf,
    GET /gauges, GET /gauges/{id}, GET /gauges/{id}/pieces, GET /exports/readings, DELETE /sessions/current`,
  inspector:
    'POST /inbox, POST /inbox/{id}/retry, POST /inbox/{id}/placement, POST /lots, POST /lots/{id}/imports, PUT /inspections/{id}',
  engineer: `
    POST /parts, PATCH /parts/{id}, POST /parts/imports, POST /parts/{id}/revisions, PUT /revisions/{id},
    DELETE /revisions/{id}, POST /revisions/{id}/confirmations, POST /revisions/{id}/release, POST /tables/{key},
    POST /drawings, PUT /drawings/{id}/sheets/{page}, PATCH /tables/{key}`,
  manager: `
    POST /lots/{id}/certificate,
    POST /causes, PATCH /causes/{id}, POST /decisions, POST /lots/{id}/close, POST /lots/{id}/reopen,
    POST /nonconformances/{id}/reopen, POST /cleared-failures/{id}/review, GET /doubtful-times, POST /lots/{id}/doubtful-times,
    GET /late-records, POST /late-records/{id}/resolution, GET /reports/rejections, GET /reports/rejections.pdf`,
  admin:
    'PATCH /letterhead, PUT /letterhead/logo, DELETE /letterhead/logo, GET /users, POST /users, PATCH /users/{id}, GET /api-keys, POST /api-keys, DELETE /api-keys/{id}, PATCH /settings, GET /status, POST /backups, GET /metrics',
  'inspector manager': `
    GET /inbox, GET /inbox/count, GET /inbox/{id}, GET /inbox/{id}/content, POST /inbox/{id}/dismissal,
    PATCH /lots/{id}, POST /lots/{id}/void, POST /imports/{id}/void, PATCH /pieces/{id}, POST /pieces/{id}/void,
    PATCH /pieces/{id}/assembly, POST /lots/{id}/pass-on,
    POST /pieces/{id}/move, POST /pieces/{id}/defects, PUT /inspections/{id}/attachments/{attachmentId}`,
  'engineer manager': `
    GET /revisions/{id}/characteristics/{key}/control-limits, POST /revisions/{id}/characteristics/{key}/control-limits,
    POST /control-limits/{id}/withdrawal,
    POST /gauges, PUT /gauges/{id}, POST /gauges/{id}/calibrations, POST /calibrations/{id}/void,
    GET /pieces/{id}/advice, GET /revisions/{id}/characteristics/{key}/statistics,
    GET /revisions/{id}/capability, GET /revisions/{id}/capability.pdf,
    GET /revisions/{id}/characteristics/{key}/statistics.pdf`,
  'inspector engineer': 'GET /import-jobs/{id}, POST /import-jobs/{id}/cancel, DELETE /import-mappings/{id}',
  'inspector engineer manager': 'POST /gauge-studies, POST /gauge-studies/{id}/void',
  'manager admin': 'GET /audit',
};

const KNOWN = Object.entries(ACCESS).flatMap(([who, routes]) =>
  routes.split(',').map((route) => ({ route: route.trim(), who })),
);

it('knows every route that the server has', async () => {
  const { paths } = await plant.anonymous.get('/openapi.json');
  const documented = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace('/api/v1', '')}`),
  );
  expect(documented.sort()).toEqual(KNOWN.map(({ route }) => route).sort());
  // The router itself is counted too, since a route could be kept out of the document.
  const tree: string = plant.app.getHttpAdapter().getInstance().printRoutes();
  expect(tree.match(/\b(GET|POST|PUT|PATCH|DELETE)\b/g)).toHaveLength(KNOWN.length);
});

it.each([...ROLES, 'nobody'])('lets %s in where that role belongs, and nowhere else', async (role) => {
  const client = role === 'nobody' ? plant.anonymous : await addUser(plant.admin, `only-${role}`, [role]);
  const signOutLast = KNOWN.toSorted(
    (a, b) => Number(a.route === 'DELETE /sessions/current') - Number(b.route === 'DELETE /sessions/current'),
  );
  for (const { route, who } of signOutLast) {
    const [method, path] = route.split(' ');
    const { status, body } = await client.send(
      method,
      path.replace(/\{\w+\}/g, randomUUID()),
      method === 'GET' ? undefined : {},
    );
    const outcome = status >= 500 ? 'a fault' : String(body.code).startsWith('access.') ? status : 'let in';
    const expected = who === 'anyone' || who.includes(role) ? 'let in' : role === 'nobody' ? 401 : 403;
    expect([route, outcome]).toEqual([route, expected]);
  }
});
