import { useEffect, useState } from 'react';
import { recallAnswer, rememberAnswer } from '../../../shared/device-store';
import { useReloadHold } from '../../../shared/work-in-hand';

/** The photographs of the piece at the bench. They are kept on the device, so that a reload loses none. */
export function usePhotos(draftName: string): [Blob[], (photos: Blob[]) => void] {
  const [photos, setPhotos] = useState<Blob[]>([]);
  // The device may not have taken them.
  useReloadHold(photos.length > 0);
  const place = `photos.${draftName}`;
  useEffect(() => void recallAnswer<Blob[]>(place).then((kept) => kept?.length && setPhotos(kept)), [place]);
  const change = (next: Blob[]): void => {
    if (next.length + photos.length === 0) return;
    setPhotos(next);
    void rememberAnswer(place, next);
  };
  return [photos, change];
}
