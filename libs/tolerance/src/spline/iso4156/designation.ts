import { dec, type Decimal } from '../../core';
import { fieldName, type FlankField, type Side } from '../designation';
import { type Profile, PROFILES } from '../tables/iso4156-profiles';
import { CLASSES, MAX_PITCH_DIAMETER, SHAFT_LETTERS } from '../tables/iso4156-tolerances';
import { readTokens, refusal, splitFit, type Token, tokenAt, type Tokens } from './tokens';

const TEETH = { min: 6, max: 200 };
const MODULES = { min: '0.25', max: '10' };
const PROFILE = /^(\d+(?:\.\d+)?)(?:(?:[°º˚]|DEG)(?:([0-5]\d)[′'’´])?)?([PR])?$/;

export interface IsoMember {
  side: Side;
  flank: FlankField;
}

export interface IsoDesignation {
  teeth: number;
  module: Decimal;
  profile: Profile;
  /** The hub, the shaft, or both in this order. */
  members: IsoMember[];
}

function readTeeth(part: Token): number {
  const teeth = Number(/^(?:z=?)?(\d+)z?$/i.exec(part.text)?.[1]);
  if (teeth >= TEETH.min && teeth <= TEETH.max) return teeth;
  throw refusal('badTeeth', part, TEETH);
}

function readModule(part: Token): Decimal {
  const module = dec(/^(?:m=?)?(\d*\.?\d{1,4})m{0,2}$/i.exec(part.text)?.[1] ?? 0);
  if (module.gte(MODULES.min) && module.lte(MODULES.max)) return module;
  throw refusal('badModule', part, MODULES);
}

function readProfile(part: Token): Profile {
  const [, degrees = '0', minutes = '0', letter] = PROFILE.exec(part.text.toUpperCase()) ?? [];
  const angle = dec(minutes).div(60).plus(degrees);
  const ofAngle = PROFILES.filter(({ alpha }) => alpha.eq(angle));
  if (!letter && ofAngle.length > 1) throw refusal('needsRoot', part);
  const profile = ofAngle.find(({ root }) => root === (letter === 'P' ? 'flat' : 'round'));
  if (!profile) throw refusal('badProfile', part);
  return profile;
}

/** `expected` is the member that a word, or the place in a fit, calls for. */
function readMember(field: Token, caseless: boolean, expected?: Side): IsoMember {
  const [, digits, typed] = /^(\d+)([a-z]+)$/i.exec(field.text) ?? [];
  if (!typed) throw refusal('badField', field);
  const grade = Number(digits);
  if (!CLASSES.includes(grade)) throw refusal('badClass', field);
  const letter = typed.toLowerCase();
  if (!SHAFT_LETTERS.includes(letter)) throw refusal('badLetter', field);
  // Only H names a hub. Another capital is a shaft's letter, unless it may be meant for a hub that ISO lacks.
  if (letter !== 'h' && letter !== typed && !caseless && expected !== 'shaft')
    throw refusal('badLetter', field);
  const written = typed === 'H' ? 'hub' : 'shaft';
  const side = (caseless && letter === 'h' ? expected : undefined) ?? written;
  if (expected && side !== expected) throw refusal('wrongMember', field, { expected });
  return { side, flank: { grade, letter: side === 'hub' ? 'H' : letter } };
}

function readMembers(fields: Token[], fit: Token, { subject, caseless }: Tokens): IsoMember[] {
  if (subject && subject.sides.length !== fields.length) {
    throw refusal(fields.length === 1 ? 'needsFit' : 'needsOneField', fit, { word: subject.typed });
  }
  const sides = fields.length === 2 ? (['hub', 'shaft'] as const) : subject?.sides;
  return fields.map((field, place) => readMember(field, caseless, sides?.[place]));
}

export function parseIsoDesignation(typed: string): IsoDesignation {
  const tokens = readTokens(typed);
  const { parts } = tokens;
  const next = (place: number, part: string): Token => {
    const found = parts[place];
    if (found) return found;
    const end = parts.at(-1)?.end ?? typed.trimEnd().length;
    throw refusal('missingPart', tokenAt(typed, end, end), { part });
  };
  const moduleFirst = /m/i.test(parts[0]?.text ?? '') && /z/i.test(parts[1]?.text ?? '');
  const teeth = readTeeth(next(moduleFirst ? 1 : 0, 'teeth'));
  const module = readModule(next(moduleFirst ? 0 : 1, 'module'));
  if (module.times(teeth).gt(MAX_PITCH_DIAMETER)) {
    const size = tokenAt(typed, next(0, 'teeth').start, next(1, 'module').end);
    throw refusal('tooLarge', size, { max: MAX_PITCH_DIAMETER });
  }
  const profile = readProfile(next(2, 'profile'));
  const fit = next(3, 'field');
  const members = readMembers(splitFit(typed, fit), fit, tokens);
  if (parts[4]) throw refusal('extraPart', tokenAt(typed, parts[4].start, parts.at(-1)?.end ?? typed.length));
  return { teeth, module, profile, members };
}

export function writeIsoDesignation(
  { teeth, module, profile }: IsoDesignation,
  members: IsoMember[],
): string {
  const words = members.map(({ side }) => (side === 'hub' ? 'INT' : 'EXT')).join('/');
  const fit = members.map(({ flank }) => fieldName(flank)).join('/');
  return `${words} ${teeth}z × ${module.toFixed()}m × ${profile.name} × ${fit} ISO 4156`;
}
