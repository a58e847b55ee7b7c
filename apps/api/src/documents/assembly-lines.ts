import type { Assembly, LinkedPiece, NamedMember } from '@gearcheck/contracts';
import { translator } from '@gearcheck/messages';
import { assemblyMessages, wordDoubts, wordLinked } from '@gearcheck/messages/screens/assembly';
import type { Content } from 'pdfmake/interfaces';
import type { Paper } from './paper';
import { small } from './text';

export interface AssembledPiece {
  serial: string;
  members: NamedMember[];
}

function linkedLine(paper: Paper, piece: LinkedPiece): string {
  const t = translator(assemblyMessages, paper.language);
  return `${wordLinked(t, piece)} — ${paper.term(`piece.${piece.state}`)}`;
}

/** Which piece it is, and then each doubt about it. */
function memberLines(paper: Paper, item: NamedMember): string[] {
  const t = translator(assemblyMessages, paper.language);
  const which = item.piece ? linkedLine(paper, item.piece) : item.serial || t('notNamed');
  return [which, ...wordDoubts(t, paper.term, item)];
}

/** What a piece is made of, with every doubt and correction, and what it went into. */
export function assemblyLines(paper: Paper, { members, namings, partOf }: Assembly): Content[] {
  const t = translator(assemblyMessages, paper.language);
  const named = members.map((item) =>
    paper.paragraph(`${paper.term(`member.${item.member}`)}: ${memberLines(paper, item).join('\n')}`),
  );
  const wholes = partOf.map((whole) => paper.paragraph(linkedLine(paper, whole)));
  const isAmended = namings.some(({ reason }) => reason) || namings.length > members.length;
  const history = namings.map(({ at, author, member, serial, reason }) => {
    const said = { member: paper.term(`member.${member}`), serial: serial || t('notNamed') };
    const line = t('naming', { at: paper.dateTime(at), by: author.name, ...said });
    return reason ? `${line} — ${reason}` : line;
  });
  return [
    namings.length > 0 ? [paper.heading(t('madeOf')), ...named, ...small(isAmended ? history : [])] : [],
    partOf.length > 0 ? [paper.heading(t('partOf')), ...wholes] : [],
  ].flat();
}

/** A row for each assembly of a lot, and a column for each member. */
export function memberTable(paper: Paper, assemblies: AssembledPiece[]): Content[] {
  const t = translator(assemblyMessages, paper.language);
  const titles = assemblies[0]?.members.map(({ member }) => paper.term(`member.${member}`)) ?? [];
  return paper.register(
    t('madeOf'),
    [[paper.t('piece'), 56], ...titles.map((title): [string, '*'] => [title, '*'])],
    assemblies.map(({ serial, members }) => [serial, ...members.map((item) => memberLines(paper, item))]),
  );
}
