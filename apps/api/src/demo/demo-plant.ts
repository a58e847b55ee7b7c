import { type NewPart, type Revision, type Role, ROLES } from '@gearcheck/contracts';
import { describe, type Language } from '@gearcheck/messages';
import type { Characteristic } from '@gearcheck/tolerance';
import type { INestApplication } from '@nestjs/common';
import { CausesService } from '../decisions/causes.service';
import { GaugesService } from '../gauges/gauges.service';
import { PartsService } from '../parts/parts.service';
import { RevisionsService } from '../parts/revisions.service';
import type { Actor } from '../platform/http/route';
import { UsersService } from '../users/users.service';
import { withDemoDrawing } from './demo-drawing';
import { demoParts, type DemoWords } from './demo-parts';
import { demoPinionShaft } from './demo-pinion-shaft';

export const DAY_MS = 86_400_000;

/** What the demo's history is made with. */
export interface DemoPlant {
  engineer: Actor;
  inspectors: Actor[];
  manager: Actor;
  revisions: { id: string; part: { number: string }; characteristics: Characteristic[] }[];
  pinionShaft: Revision;
  /** Defines a part and releases it, with its suggested limits confirmed. */
  release: (part: NewPart) => Promise<Revision>;
  causeIds: Record<'toolWear' | 'setUp' | 'clamping' | 'blank', string>;
  /** By the key of the characteristic that each measures. */
  gaugeIds: Record<string, string>;
}

export const DEMO_LOGINS = [...ROLES, 'inspector2'];

export async function setUpDemoPlant(
  app: INestApplication,
  admin: Actor,
  t: DemoWords,
  language: Language,
  password: string,
): Promise<DemoPlant> {
  const hire = async (login: string, role: Role, number: number): Promise<Actor> => {
    const name = t('user', { role: describe({ code: `role.${role}` }, language), number });
    return {
      ...(await app.get(UsersService).create(admin, { login, name, password, roles: [role] })),
      credential: 'cookie',
    };
  };
  const engineer = await hire('engineer', 'engineer', 1);
  const manager = await hire('manager', 'manager', 1);
  const inspectors = [await hire('inspector', 'inspector', 1), await hire('inspector2', 'inspector', 2)];

  const release = async (part: NewPart): Promise<Revision> => {
    const { revision } = await app.get(PartsService).create(engineer, part, language);
    const suggested = revision.characteristics
      .filter(({ basis }) => basis === 'suggested')
      .map(({ key }) => key);
    return app.get(RevisionsService).release(engineer, revision.id, suggested, language);
  };
  const revisions: DemoPlant['revisions'] = [];
  for (const part of demoParts(t)) revisions.push(await release(part));
  const pinionShaft = await release(await withDemoDrawing(app, engineer, demoPinionShaft(t)));

  const cause = async (code: keyof DemoPlant['causeIds']): Promise<string> =>
    (await app.get(CausesService).create(manager, { name: t(code) })).id;
  const gauge = async (
    number: string,
    name: string,
    [rangeFrom, rangeTo, resolution]: string[],
    daysLeft: number,
  ): Promise<string> => {
    const calibrationDue = new Date(Date.now() + daysLeft * DAY_MS).toISOString().slice(0, 10);
    return (
      await app.get(GaugesService).create(engineer, {
        number,
        name,
        unit: 'mm',
        rangeFrom,
        rangeTo,
        resolution,
        calibrationDue,
        retired: false,
      })
    ).id;
  };
  await gauge('DEMO-G4', t('micrometer'), ['25', '50', '0.01'], -10);
  return {
    engineer,
    inspectors,
    manager,
    revisions,
    pinionShaft,
    release,
    causeIds: {
      toolWear: await cause('toolWear'),
      setUp: await cause('setUp'),
      clamping: await cause('clamping'),
      blank: await cause('blank'),
    },
    gaugeIds: {
      sizeOverRollers: await gauge('DEMO-G1', t('micrometer'), ['50', '75', '0.001'], 300),
      runout: await gauge('DEMO-G2', t('indicator'), ['0', '1', '0.001'], 200),
      constantChord: await gauge('DEMO-G3', t('caliper'), ['0', '30', '0.01'], 90),
    },
  };
}
