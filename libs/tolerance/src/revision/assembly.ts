import { assemblyRule } from '../planning';
import type { Toothing, Toothings } from './features';

const toothings = (part: Toothings): Toothing[] => [part, ...(part.features ?? [])];

const assemblyIn = (part: Toothings): Toothing | undefined =>
  toothings(part).find(({ spec, member }) => assemblyRule(spec)?.member === member);

/** The members that a part is put together from. None, unless it is an assembly. */
export function assembledFrom(part: Toothings): string[] {
  const assembly = assemblyIn(part);
  return (assembly && assemblyRule(assembly.spec)?.of) ?? [];
}

/** The members of `whole` that a piece of `part` can be. */
export function placesIn(whole: Toothings, part: Toothings): string[] {
  const assembly = assemblyIn(whole);
  const rule = assembly && assemblyRule(assembly.spec);
  if (!rule) return [];
  const akin = toothings(part).filter(({ spec }) => spec.family === assembly.spec.family);
  return rule.of.filter((place) => akin.some((toothing) => rule.fits(assembly.spec, place, toothing)));
}
