import { dec, type Decimal, excerpt, InputError, type MessageParam } from '../../core';
import { latinLookAlikes, parseIsoField } from '../../iso286';
import {
  type Centring,
  designationError,
  pointingAt,
  type Side,
  SIDES,
  type TextRange,
} from '../designation';
import { GRADES, hasTolerances, LETTERS, listedTeeth, type Size } from '../tables/din5480';
import { CENTRING_LETTERS, type DinDesignation, type DinMember, dinSizeName } from './designation';
import { type Token, tokensOf, withoutName } from './tokens';

const DIAMETERS = { min: 6, max: 500 };
const MIN_TEETH = 6;

const WORDS: [RegExp, Side?][] = [
  [/^(втулк[аи]|ступиц[аы]|отверсти[ея]|отв|внутренние|hub|internal|(zahn)?nabe(nprofil)?)$/iu, 'hub'],
  [/^(вала?|наружные|shaft|external|(zahn)?welle(nprofil)?)$/iu, 'shaft'],
  [
    /^(шлиц\p{L}*|шл|эвольв\p{L}*|соединение|spline[sd]?|involute|joint|profil|\p{L}*(verzahnung|verbindung))$/iu,
  ],
];

/** What stands before the figures. */
interface Lead {
  centring: Centring;
  /** Each letter or word that names a member, and so must agree with the fields. */
  claims: (TextRange & { side: Side; typed: string })[];
}

const fault = (
  code: string,
  at: TextRange & { typed: string },
  params: Record<string, MessageParam> = {},
): InputError => designationError(code, at, { text: at.typed, ...params });

function readLead(text: string): Lead {
  const lead: Lead = { centring: 'flank', claims: [] };
  for (const { 0: word, index } of text.matchAll(/[^\s\p{Pd}−.,:;()/×xх*ø⌀∅ф]\p{L}*/giu)) {
    const at = { start: index, end: index + word.length, typed: excerpt(word) };
    const letters = /^([NW])?([AIІ])?X?$/.exec(latinLookAlikes(word).toUpperCase());
    const known = WORDS.find(([pattern]) => pattern.test(word));
    if (!letters && !known) throw fault('din5480.unknownWord', at);
    if (letters?.[2]) {
      if (lead.centring !== 'flank') throw fault('din5480.unknownWord', at);
      lead.centring = letters[2] === CENTRING_LETTERS.major ? 'major' : 'minor';
    }
    const side = letters?.[1] ? (letters[1] === 'N' ? 'hub' : 'shaft') : known?.[1];
    if (side) lead.claims.push({ ...at, side });
  }
  return lead;
}

const numberIn = ({ kind, text }: Token): Decimal | undefined =>
  kind === 'number' && /^\d{1,6}(\.\d{1,4})?$/.test(text) ? dec(text) : undefined;

/** The listed numbers of teeth, and any other that keeps the shift x within the standard's −0.05 to 0.45. */
function possibleTeeth(size: Size): number[] {
  const unshifted = size.diameter.div(size.module).minus(1.1);
  const most = unshifted.plus(0.1).floor().toNumber();
  // From 60 teeth the standard itself goes up to 0.879.
  const fits = (z: number): boolean => z >= MIN_TEETH && unshifted.minus(z).lte(z >= 60 ? 1.76 : 0.9);
  return [...new Set([...listedTeeth(size), ...[most - 1, most].filter(fits)])].sort((a, b) => a - b);
}

/** Hands out the tokens in order. */
class Tokens {
  constructor(
    private readonly rest: Token[],
    private readonly end: number,
  ) {}

  peek(ahead = 0): Token | undefined {
    return this.rest[ahead];
  }

  take(part: string, params: Record<string, MessageParam> = {}): Token {
    const token = this.rest.shift();
    if (token) return token;
    throw designationError(
      'din5480.missingPart',
      { start: this.end, end: this.end },
      { part, teeth: '', ...params },
    );
  }

  /** One member's field, or a joint's two. */
  takeFit(part: string, kind: Token['kind']): Token[] {
    const first = this.take(part);
    return this.peek()?.kind === kind ? [first, this.take(part)] : [first];
  }
}

function readSize(tokens: Tokens): Size & { possible: number[] } {
  const first = tokens.take('diameter');
  const diameter = numberIn(first);
  if (!diameter?.gte(DIAMETERS.min) || diameter.gt(DIAMETERS.max))
    throw fault('din5480.badDiameter', first, DIAMETERS);
  const second = tokens.take('module');
  const module = numberIn(second);
  if (!module || !hasTolerances(module)) throw fault('din5480.badModule', second);
  const possible = possibleTeeth({ diameter, module });
  if (possible.length > 0) return { diameter, module, possible };
  throw fault('din5480.impossibleSize', {
    ...second,
    start: first.start,
    typed: dinSizeName({ diameter, module }),
  });
}

/** Older drawings put the profile angle before the teeth. A lone 30 is a number of teeth. */
function skipAngle(tokens: Tokens): void {
  const first = tokens.peek();
  const second = tokens.peek(1);
  if (first?.kind !== 'number') return;
  const isAngle =
    /[°º]$/.test(first.text) || (second?.kind === 'number' && /^(30|37\.5|45)$/.test(first.text));
  // In "32×1×30×9" it is the field that lacks its letter.
  if (!isAngle || (!tokens.peek(2) && second && Number(second.text) <= 12)) return;
  if (parseFloat(tokens.take('angle').text) !== 30) throw fault('din5480.badAngle', first);
}

function readTeeth(
  tokens: Tokens,
  size: Size,
  possible: number[],
): Pick<DinDesignation, 'teeth' | 'doubled'> {
  const listed = listedTeeth(size);
  const params = { size: dinSizeName(size), teeth: (listed.length > 0 ? listed : possible).join(', ') };
  const first = tokens.take('teeth', params);
  if (first.kind !== 'number') throw fault('din5480.noTeeth', first, params);
  const whole = tokens.peek()?.kind === 'doubled' ? tokens.take('teeth') : undefined;
  const teeth = Number((whole ?? first).text);
  if (!possible.includes(teeth)) throw fault('din5480.badTeeth', whole ?? first, params);
  if (whole && Number(first.text) * 2 !== teeth) throw fault('din5480.badDoubleTeeth', first, { teeth });
  return { teeth, doubled: Boolean(whole) };
}

/** Case alone tells a hub from a shaft, and a fit names the hub first. */
function sideOf(letters: string, token: Token, fit: Token[]): Side {
  const side = letters === letters.toUpperCase() ? 'hub' : 'shaft';
  if (fit.length === 2 && side !== SIDES[fit.indexOf(token)]) throw fault('din5480.wrongCase', token);
  return side;
}

type Centred = Pick<DinMember, 'side' | 'centring'>;

const readCentring = (fit: Token[]): Centred[] =>
  fit.map((token) => {
    if (token.kind !== 'field') throw fault('din5480.noCentringField', token);
    const { letters, grade } = pointingAt(token, () => parseIsoField(token.typed));
    const range = { start: token.start, end: token.end };
    return { side: sideOf(letters, token, fit), centring: { field: `${letters}${grade}`, range } };
  });

const readFlanks = (fit: Token[], centring: Centring): DinMember[] =>
  fit.map((token) => {
    if (token.kind !== 'flank')
      throw fault(
        token.kind === 'field' && centring === 'flank' ? 'din5480.letterFirst' : 'din5480.badFlankField',
        token,
      );
    const grade = parseInt(token.text, 10);
    const letter = token.text.slice(-1);
    const side = sideOf(letter, token, fit);
    if (!GRADES.includes(grade) || !LETTERS[side].includes(letter))
      throw fault('din5480.badField', token, { side, letters: LETTERS[side].join(', ') });
    return { side, flank: { grade, letter } };
  });

function readMembers(tokens: Tokens, { centring, claims }: Lead, typed: string): DinMember[] {
  const centred = centring === 'flank' ? [] : readCentring(tokens.takeFit('centring', 'field'));
  const fit = tokens.takeFit('flanks', 'flank');
  const members = readFlanks(fit, centring);
  const extra = tokens.peek();
  if (extra) throw fault('din5480.extraPart', extra);

  const start = fit[0]?.start ?? 0;
  const end = fit.at(-1)?.end ?? 0;
  const whole = { start, end, typed: excerpt(typed.slice(start, end)) };
  const sides = (list: { side: Side }[]): string => [...new Set(list.map(({ side }) => side))].sort().join();
  if (centred.length > 0 && sides(centred) !== sides(members)) throw fault('din5480.otherMembers', whole);
  // 8F is a hub's field and 9h a shaft's, so a slip of the Shift key is never corrected silently.
  if (claims.length > 0 && sides(claims) !== sides(members)) {
    const claim = claims.find(({ side }) => side !== sides(members));
    throw fault('din5480.memberDisagrees', whole, { claim: claim?.typed ?? '', side: claim?.side ?? '' });
  }
  return members.map((member, index) => ({ ...centred[index], ...member }));
}

/** Reads a designation as people type it. An error points at the first part at fault. */
export function parseDin(typed: string): DinDesignation {
  const { text, year } = withoutName(typed);
  const figures = text.search(/\d|$/);
  const lead = readLead(text.slice(0, figures));
  const found = tokensOf(text, figures);
  const tokens = new Tokens(found, found.at(-1)?.end ?? typed.trimEnd().length);
  const { possible, ...size } = readSize(tokens);
  skipAngle(tokens);
  const teeth = readTeeth(tokens, size, possible);
  return { ...size, ...teeth, centring: lead.centring, members: readMembers(tokens, lead, typed), year };
}
