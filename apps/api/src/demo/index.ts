import { describe, type Language, LANGUAGES, translator } from '@gearcheck/messages';
import { demoMessages } from '@gearcheck/messages/screens/demo';
import { InputError } from '@gearcheck/tolerance';
import type { INestApplication } from '@nestjs/common';
import { Database } from '../platform/database/database.service';
import type { Actor } from '../platform/http/route';
import { SettingsService } from '../settings/settings.service';
import { resetPassword } from '../users/reset-password';
import { UsersService } from '../users/users.service';
import { DemoHistory } from './demo-history';
import { writeDemoPairs } from './demo-pairs';
import { DEMO_LOGINS, setUpDemoPlant } from './demo-plant';
import { writeSmallLots } from './demo-small-lots';
import { writeDemoStudies } from './demo-studies';

export { DEMO_LOGINS };

/**
 * Fills a new database with the demo, or gives an earlier demo's accounts this password. It touches no real plant.
 * Returns the language of the demo's names, which is the one it was first made in.
 */
export async function prepareDemo(
  app: INestApplication,
  language: Language,
  password: string,
): Promise<Language> {
  const database = app.get(Database);
  const { plantName } = await app.get(SettingsService).read();
  const madeIn = LANGUAGES.find((each) => demoMessages.plant[each] === plantName);
  if (madeIn) {
    for (const login of DEMO_LOGINS) await resetPassword(database, login, password);
    return madeIn;
  }
  const [admin, ...others] = await database.prisma.user.findMany();
  if (!admin || others.length > 0 || (await database.prisma.part.count()) > 0)
    throw new InputError('demo.folderInUse');
  const t = translator(demoMessages, language);
  const name = describe({ code: 'role.admin' }, language);
  const actor: Actor = { id: admin.id, name, roles: ['admin'], credential: 'cookie' };
  await app.get(UsersService).change(actor, admin.id, { name });
  const plant = await setUpDemoPlant(app, actor, t, language, password);
  await new DemoHistory(app, plant, t).write();
  await writeDemoPairs(app, plant, t);
  await writeSmallLots(app, plant, t);
  await writeDemoStudies(app, plant, t, language);
  await app.get(SettingsService).change(actor, { plantName: t('plant') });
  return language;
}
