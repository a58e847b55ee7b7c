import { knownUnit, sameUnit } from '@gearcheck/tolerance';

/** The target of a column that is left out on purpose. */
export const SKIP = '@skip';

/** Something that a column may hold. */
export interface Target {
  id: string;
  label: string;
  /** What a heading may call it, the surest names first. */
  names: string[][];
  /** On a part with several features: the names of its own, and what it is called under them. */
  feature?: { key: string; headings: string[]; plainNames: string[] };
  unit?: string;
  /** Several columns may hold it. */
  repeats?: boolean;
  /** A sheet without any such column is not the table that we look for. */
  essential?: boolean;
}

export interface Heading {
  target?: Target;
  /** Which of the target's lists of names matched. */
  rank: number;
  position?: number;
  unit?: string;
  /** Only a symbol fits, or the number and the name that a file gives fit different things. */
  doubtful?: boolean;
  /** The name fits each of these, on different features. `target` is then only the first of them. */
  rivals?: Target[];
}

/** The rank of a symbol such as M, and of a name without it. */
const SHORT_NAME = 2;

const MAX_HEADING_LENGTH = 500;
const TRAILING_UNIT = /(?:\(([^()]+)\)|\[([^[\]]+)\]|[, _]([^\s,_()]+))$/;
const TRAILING_POSITION = /(?:pos(?:ition)?|поз(?:иция)?|no|#)?\.? ?[([]?(\d{1,3})[)\]]?$/i;
const CYRILLIC_TWINS = 'авеёкмнорстух';
const LATIN_TWINS = 'abeekmhopctyx';

/** Forgets case, spacing and punctuation, and which alphabet a letter such as M was typed in. */
export const fold = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[а-яё]/g, (letter) => LATIN_TWINS[CYRILLIC_TWINS.indexOf(letter)] ?? letter)
    .replace(/(?<=\d)[^\p{L}\p{N}]+(?=\d)/gu, '#')
    .replace(/[^\p{L}\p{N}#]/gu, '');

const trimmed = (text: string, length: number): string =>
  text
    .slice(0, length)
    .replace(/[ ,_.-]$/, '')
    .trim();

/** Tells what the headings of a file stand for. */
export class HeadingMatcher {
  private readonly byName = new Map<string, { target: Target; rank: number; name: string }[]>();
  private readonly byPlainName = new Map<string, Target[]>();
  private readonly features = new Set<string>();

  constructor(readonly targets: Target[]) {
    for (const target of targets) {
      for (const heading of target.feature?.headings ?? []) this.features.add(fold(heading));
      for (const name of new Set(target.feature?.plainNames.map(fold)))
        this.byPlainName.set(name, [...(this.byPlainName.get(name) ?? []), target]);
      target.names.forEach((names, rank) => {
        for (const name of names.filter((item) => fold(item) !== ''))
          this.byName.set(fold(name), [...(this.byName.get(fold(name)) ?? []), { target, rank, name }]);
      });
    }
  }

  /** A heading is a name, then perhaps a position and a unit in either order: "Size over rollers M #2 (mm)". */
  match(title: string): Heading {
    const text = title.slice(0, MAX_HEADING_LENGTH).normalize('NFKC').replace(/\s+/g, ' ');
    const whole = this.named(text);
    if (whole) return whole;
    const [rest, unit] = this.splitUnit(text);
    // A DFQ file gives both a number and a name.
    const found = [rest, ...rest.split(' | ')].map((name) => this.named(name) ?? this.numbered(name));
    const best = found.find(Boolean);
    const others = found.slice(1).filter((other) => other?.target !== best?.target);
    const doubtful =
      found.length > 2 && !found[0] && (others.some(Boolean) || (!found[2] && best?.rank === SHORT_NAME));
    return { rank: 0, unit, ...best, ...(doubtful && { doubtful }) };
  }

  namesFeature(text: string): boolean {
    return text !== '' && this.features.has(fold(text));
  }

  target(id: string): Target | undefined {
    return this.targets.find((target) => target.id === id);
  }

  /** What else a heading may stand for, when a more surely named column holds its target. */
  secondChoice(title: string, taken: (target: Target) => boolean): Target | undefined {
    return this.byName.get(fold(title))?.find(({ target }) => !taken(target))?.target;
  }

  /** A unit that stands alone, perhaps in brackets. */
  unitIn(text: string): string | undefined {
    const unit = text.replace(/^[([](.*)[)\]]$/, '$1');
    return this.isUnit(unit) ? unit : undefined;
  }

  private isUnit(text: string): boolean {
    return knownUnit(text) !== undefined || this.targets.some(({ unit }) => unit && sameUnit(unit, text));
  }

  private splitUnit(text: string): [rest: string, unit?: string] {
    const match = TRAILING_UNIT.exec(text);
    const unit = match?.slice(1).find(Boolean) ?? '';
    // Any unit of a DFQ characteristic counts, so that an unknown one is refused and not overlooked.
    const isDeclared = text.includes(' | ') && match?.[1] !== undefined;
    return match && (this.isUnit(unit) || isDeclared) ? [trimmed(text, match.index), unit] : [text];
  }

  private numbered(text: string): Heading | undefined {
    const match = TRAILING_POSITION.exec(text);
    if (!match) return undefined;
    const [name, unit] = this.splitUnit(trimmed(text, match.index));
    const found = this.named(name);
    return found?.target?.repeats
      ? { ...found, position: Number(match[1]), ...(unit && { unit }) }
      : undefined;
  }

  /** A name that fits two targets equally well fits neither. Drawings tell d from D, so exact spelling decides. */
  private named(text: string): Heading | undefined {
    const similar = this.byName.get(fold(text)) ?? [];
    const rivals = this.byPlainName.get(fold(text)) ?? [];
    // A key is exact, and so is the name of a size that is on no feature.
    const isExact = similar.some(
      ({ target, name }) => target.id === text || (name === text && target.essential && !target.feature),
    );
    if (!isExact && new Set(rivals.map(({ feature }) => feature?.key)).size > 1)
      return { target: rivals[0], rank: SHORT_NAME, rivals };
    const exact = similar.filter(({ name }) => name === text);
    const candidates = exact.length > 0 ? exact : similar;
    const rank = Math.min(...candidates.map((candidate) => candidate.rank));
    const [target, rival] = new Set(
      candidates.filter((item) => item.rank === rank).map((item) => item.target),
    );
    return target && !rival ? { target, rank } : undefined;
  }
}
