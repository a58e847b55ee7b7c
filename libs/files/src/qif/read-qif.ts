import { assertWithin } from '../limits';
import { child, descendant, eachElement, type Element, textAt } from './elements';

export interface Measurement {
  /** Such as "Diameter". */
  type: string;
  /** Of the characteristic, which may be described in another file. */
  itemId: string;
  name?: string;
  status?: string;
  time?: string;
  value?: Element;
}

/** One inspection of one part. */
export interface QifResult {
  measurements: Measurement[];
  componentIds: string[];
  status?: string;
  time?: string;
  lot?: string;
}

export interface QifDocument {
  results: QifResult[];
  /** By id. */
  definitions: Map<string, Element>;
  nominals: Map<string, Element>;
  items: Map<string, Element>;
  components: Map<string, Element>;
  parts: Element[];
  fileUnits?: Element;
  /** The names of the sections that were passed over. */
  unread: string[];
  /** For the results that do not give their own. */
  time?: string;
  lot?: string;
}

/** QIF 2 says "Actual" where QIF 3 says "Measurement". */
const CHARACTERISTIC = /^(\w+)Characteristic(Definition|Nominal|Item|Actual|Measurement)$/;
const SECTIONS = new Set([
  'FileUnits',
  'PreInspectionTraceability',
  'PartSet',
  'MeasurementResults',
  'ActualComponent',
  'MeasurementsResults',
  'Results',
]);

export const looksLikeQif = (text: string): boolean =>
  /^\s*</.test(text) && /<(\w+:)?QIFDocument[\s>]/.test(text.slice(0, 8192));

/** A reference into another file carries that file's id, and in `xId` the element's. */
const idOf = (reference: Element | undefined): string =>
  [reference?.text, reference?.attributes.xId].filter(Boolean).join('/');

export const follow = (
  from: Element | undefined,
  name: string,
  among: Map<string, Element>,
): Element | undefined => among.get(idOf(child(from, name)));

export const statusOf = (element: Element | undefined, name = 'Status'): string | undefined =>
  child(element, name)?.children[0]?.text;

export const lotOf = (element: Element | undefined): string | undefined =>
  textAt(descendant(element, 'LotNumber'));

function timeOf(element: Element): string | undefined {
  const traceability = child(element, 'InspectionTraceability');
  return ['InspectionStart', 'InspectionEnd', 'ReportPreparationDate']
    .map((name) => textAt(traceability, name))
    .find(Boolean);
}

/** Reads the results of a QIF 2 or QIF 3 file, and what they refer to. */
export function readQif(xml: string): QifDocument {
  const document: QifDocument = {
    results: [],
    definitions: new Map(),
    nominals: new Map(),
    items: new Map(),
    components: new Map(),
    parts: [],
    unread: [],
  };
  const byId: Record<string, Map<string, Element>> = {
    Definition: document.definitions,
    Nominal: document.nominals,
    Item: document.items,
    ActualComponent: document.components,
  };
  let measurements: Measurement[] = [];

  function take(element: Element): void {
    const [, type, role = element.name] = CHARACTERISTIC.exec(element.name) ?? [];
    if (byId[role]) byId[role].set(element.attributes.id ?? '', element);
    else if (type) {
      measurements.push({
        type,
        itemId: idOf(child(element, 'CharacteristicItemId')),
        name: textAt(element, 'Name'),
        status: statusOf(element),
        time: textAt(element, 'TimeStamp'),
        value: child(element, 'Value'),
      });
    } else if (role === 'MeasurementResults') {
      const result = {
        measurements,
        componentIds: child(element, 'ActualComponentIds')?.children.map(idOf) ?? [],
        status: statusOf(element, 'InspectionStatus'),
        time: timeOf(element),
        lot: lotOf(element),
      };
      assertWithin('rows', document.results.push(result));
      measurements = [];
    } else if (role === 'FileUnits') document.fileUnits = element;
    else if (role === 'PartSet') document.parts = element.children;
    else {
      document.time ??= timeOf(element);
      document.lot ??= lotOf(element);
    }
  }

  document.unread = eachElement(xml, (name) => SECTIONS.has(name) || CHARACTERISTIC.test(name), take);
  return document;
}
