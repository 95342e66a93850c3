/** What "What changed" is made of. */

export interface Picture {
  width: number;
  height: number;
  /** A `data:image/jpeg;base64,` URL. */
  dataUrl: string;
  /** The page goes on below it. */
  isCut?: boolean;
}

/** A line of pictures.jsonl. */
export interface Portrait {
  /** Below the site's base. */
  path: string;
  /** The main width first, then the phone's. */
  pictures: Picture[];
  text: string;
  isTextCut?: boolean;
}

export interface BeforeAndAfter {
  url: string;
  /** Absent for an added page, and where the baseline has no picture of it. */
  before?: Portrait;
  after: Portrait;
  isAdded: boolean;
}

export const JPEG_URL = /^data:image\/jpeg;base64,[\w+/=]+$/;

export function bytesOf(portrait: Portrait | undefined): number {
  return portrait?.pictures.reduce((sum, { dataUrl }) => sum + dataUrl.length, portrait.text.length) ?? 0;
}

/** The first items that fit into so many bytes. */
export function fitting<Item>(items: Item[], room: number, sizeOf: (item: Item) => number): Item[] {
  let bytes = 0;
  return items.filter((item) => {
    bytes += sizeOf(item);
    return bytes <= room;
  });
}
