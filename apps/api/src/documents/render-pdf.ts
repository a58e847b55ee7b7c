import type { Content, DynamicContent, TDocumentDefinitions } from 'pdfmake/interfaces';
import { FONT_FILES, FONTS, load, withFallbackFonts } from './fonts';
import { withSignaturesAccompanied } from './last-sheet';
import type { Printable, Registration } from './page-frame';

export interface Pdf {
  fileName: string;
  content: Uint8Array;
}

const marginal = (part: Content | DynamicContent | undefined): Content | DynamicContent | undefined =>
  typeof part === 'function' ? (...place) => withFallbackFonts(part(...place) ?? '') : part;

/** pdfmake is loaded by the first document, since most server processes never print one. */
export function renderPdf(definition: TDocumentDefinitions): Promise<Buffer> {
  const pdfmake = load('pdfmake') as typeof import('pdfmake');
  pdfmake.setFonts(FONTS);
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => FONT_FILES.includes(path));
  const { content, header, footer } = definition;
  return pdfmake
    .createPdf({
      ...definition,
      content: withFallbackFonts(content),
      header: marginal(header),
      footer: marginal(footer),
    })
    .getBuffer();
}

export const pdfName = (title: string, registration?: Registration): string =>
  `${registration ? `${registration.number} ` : ''}${title}.pdf`;

export const pdfOf = async ({ title, define }: Printable, registration?: Registration): Promise<Pdf> => ({
  fileName: pdfName(title, registration),
  content: await withSignaturesAccompanied(define(registration), renderPdf),
});
