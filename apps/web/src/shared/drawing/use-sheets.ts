import type { Drawing } from '@gearcheck/contracts';
import { useEffect, useState } from 'react';
import { useSession } from '../session';
import { useApi } from '../use-api';
import { sheetPicture, storeSheets } from './sheets';

const RETRY_MS = 15_000;

interface Sheets {
  drawing?: Drawing;
  /** The address of each sheet's picture that has arrived, by its number. */
  pictures: Record<number, string>;
  error: unknown;
}

/** Fetches every sheet, not only the one shown, so that all are there when the network is not. */
export function useSheets(drawingId: string): Sheets {
  const { data: drawing, error } = useApi<Drawing>(`/drawings/${drawingId}`, { offline: true });
  const mayStore = useSession().may('engineer');
  const [pictures, setPictures] = useState<Sheets['pictures']>({});
  const [failure, setFailure] = useState<unknown>();

  useEffect(() => {
    if (!drawing) return;
    const urls: Sheets['pictures'] = {};
    let gone = false;
    let retry = 0;
    const fetchAll = async (): Promise<void> => {
      let failed: unknown;
      for (let page = 1; page <= drawing.pages; page += 1) {
        if (urls[page]) continue;
        const picture = await sheetPicture(drawing, page).catch((cause: unknown) => void (failed = cause));
        if (gone) return;
        if (picture) urls[page] = URL.createObjectURL(picture);
        setPictures({ ...urls });
      }
      setFailure(failed);
      if (failed) retry = window.setTimeout(() => void fetchAll(), RETRY_MS);
      // Until this succeeds the printed plan says that the sheet is missing, and the next showing tries again.
      else if (mayStore) await storeSheets(drawing).catch(console.warn);
    };
    void fetchAll();
    return () => {
      gone = true;
      clearTimeout(retry);
      Object.values(urls).forEach((url) => URL.revokeObjectURL(url));
    };
  }, [drawing, mayStore]);

  return { drawing, pictures, error: error ?? failure };
}
