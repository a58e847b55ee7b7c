import { crc32, inflateSync } from 'node:zlib';
import { LIMITS } from '@gearcheck/contracts';
import { Problem } from '../platform/http/problem';

/** A sheet as screens and papers show it. Its width and height are those after turning it upright. */
export interface Picture {
  mediaType: string;
  width: number;
  height: number;
  content: Uint8Array;
}

const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** Browsers disagree on a PNG's own orientation and animation, so only the pixels are kept. */
const PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** Baseline, extended and progressive: the kinds of JPEG that browsers and PDF readers all show. */
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2];
const EXIF_MARKER = 0xe1;
const SCAN_MARKER = 0xda;
const ORIENTATION_TAG = 0x112;

const damaged = (): Problem => new Problem(422, 'drawingFile.damaged');

function assertSize(width: number, height: number): void {
  if (width * height === 0) throw damaged();
  if (width * height > LIMITS.sheetPixels)
    throw new Problem(422, 'drawingFile.tooManyPixels', { width, height, max: LIMITS.sheetPixels / 1e6 });
}

function readPng(file: Buffer): Picture {
  const chunks: { type: string; whole: Buffer }[] = [];
  for (let at = PNG_SIGNATURE.length; chunks.at(-1)?.type !== 'IEND';) {
    const end = at + 8 + file.readUInt32BE(at);
    const type = file.toString('latin1', at + 4, at + 8);
    if (PIXEL_CHUNKS.includes(type)) {
      if (file.readUInt32BE(end) !== crc32(file.subarray(at + 4, end))) throw damaged();
      chunks.push({ type, whole: file.subarray(at, end + 4) });
    }
    at = end + 4;
  }
  const width = file.readUInt32BE(16);
  const height = file.readUInt32BE(20);
  const channels = CHANNELS[file.readUInt8(25)];
  if (chunks[0]?.type !== 'IHDR' || !channels) throw damaged();
  assertSize(width, height);
  const rowBytes = 1 + Math.ceil((width * channels * file.readUInt8(24)) / 8);
  const packed = Buffer.concat(
    chunks.flatMap(({ type, whole }) => (type === 'IDAT' ? whole.subarray(8, -4) : [])),
  );
  // Interlacing adds a few bytes to each row.
  const rows = inflateSync(packed, { maxOutputLength: (rowBytes + 16) * (height + 8) });
  if (rows.length < rowBytes * height) throw damaged();
  const content = Buffer.concat([PNG_SIGNATURE, ...chunks.map(({ whole }) => whole)]);
  return { mediaType: 'image/png', width, height, content };
}

/** From 1 to 8; from 5 the picture lies on its side. Broken notes of a camera do not spoil its picture. */
function exifOrientation(segment: Buffer): number | undefined {
  if (segment.toString('latin1', 0, 6) !== 'Exif\0\0') return undefined;
  const tiff = segment.subarray(6);
  const littleEndian = tiff[0] === 'I'.charCodeAt(0);
  const read = (at: number, bytes: number): number => {
    if (at + bytes > tiff.length) return 0;
    return littleEndian ? tiff.readUIntLE(at, bytes) : tiff.readUIntBE(at, bytes);
  };
  const directory = read(4, 4);
  const entry = Array.from({ length: read(directory, 2) }, (_, index) => directory + 2 + index * 12).find(
    (at) => read(at, 2) === ORIENTATION_TAG,
  );
  return entry && read(entry + 8, 2);
}

function readJpeg(file: Buffer): Picture {
  let width = 0;
  let height = 0;
  let at = 2;
  let orientation: number | undefined;
  for (let marker = 0; marker !== SCAN_MARKER; at += 2 + file.readUInt16BE(at + 2)) {
    if (file[at] !== 0xff) throw damaged();
    while (file[at + 1] === 0xff) at += 1;
    marker = file.readUInt8(at + 1);
    const segment = file.subarray(at + 4, at + 2 + file.readUInt16BE(at + 2));
    if (marker === EXIF_MARKER) orientation ??= exifOrientation(segment);
    if (FRAME_MARKERS.includes(marker)) {
      height = segment.readUInt16BE(1);
      width = segment.readUInt16BE(3);
    }
  }
  if (!file.includes('ffd9', at, 'hex')) throw damaged();
  assertSize(width, height);
  if ([5, 6, 7, 8].includes(orientation ?? 1)) [width, height] = [height, width];
  return { mediaType: 'image/jpeg', width, height, content: file };
}

/** A PNG or a JPEG, told by its first bytes and checked to be whole. Undefined for any other file. */
export function readPicture(file: Buffer): Picture | undefined {
  try {
    if (file.subarray(0, PNG_SIGNATURE.length).equals(PNG_SIGNATURE)) return readPng(file);
    return file.toString('hex', 0, 3) === 'ffd8ff' ? readJpeg(file) : undefined;
  } catch (error) {
    // Reading ran off the file's end, or its pixels do not unpack.
    throw error instanceof Problem ? error : damaged();
  }
}
