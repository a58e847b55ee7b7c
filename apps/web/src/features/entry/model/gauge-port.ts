const LONGEST_LINE = 200;
/** After these the port stays open, and offers a new stream. */
const LINE_FAULTS = ['FramingError', 'ParityError', 'BreakError', 'BufferOverrunError'];
/** A gauge sends a line in one burst, so what comes after such a silence is a new line. */
const SILENCE_MS = 500;

export interface GaugeListener {
  onLine: (line: string) => void;
  /** A line was damaged on the cable, and is dropped. */
  onFault: () => void;
}

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

async function readStream(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  followsFault: boolean,
  onLine: GaugeListener['onLine'],
): Promise<void> {
  const decoder = new TextDecoder('ascii');
  // The tail of a damaged line may read as a number: "0.012" of "40.012".
  let isDamaged = followsFault;
  let rest = '';
  for (;;) {
    const askedAt = performance.now();
    const { value } = await reader.read();
    if (!value) return;
    if (isDamaged && performance.now() - askedAt > SILENCE_MS) {
      isDamaged = false;
      rest = '';
    }
    const lines = (rest + decoder.decode(value)).split(/[\r\n]/);
    rest = (lines.pop() ?? '').slice(0, LONGEST_LINE);
    for (const line of lines) {
      if (isDamaged) isDamaged = false;
      else if (line.trim()) {
        onLine(line);
        // Lets the form render before the next value.
        await nextTask();
      }
    }
  }
}

/** Reads at 9600 8N1 until `stop`, or until the port is lost. */
export async function readGauge(port: SerialPort, stop: AbortSignal, listener: GaugeListener): Promise<void> {
  await port.open({ baudRate: 9600 });
  try {
    for (let followsFault = false; port.readable && !stop.aborted; followsFault = true) {
      const reader = port.readable.getReader();
      const cancel = (): void => void reader.cancel().catch(() => undefined);
      stop.addEventListener('abort', cancel);
      try {
        return await readStream(reader, followsFault, listener.onLine);
      } catch (error) {
        if (!(error instanceof DOMException && LINE_FAULTS.includes(error.name))) throw error;
        listener.onFault();
      } finally {
        stop.removeEventListener('abort', cancel);
        reader.releaseLock();
      }
      await nextTask();
    }
  } finally {
    await port.close();
  }
}
