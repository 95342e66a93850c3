/** A change to one of a page's own elements. */
export interface Form {
  /** Takes the place of its text. */
  text?: string;
  style?: string;
  /** Goes inside it, after its text. `ID` stands for the id by which the finding is known. */
  append?: string;
  /** Goes at the start of the page's body. */
  first?: string;
}

/** What a benchmark measures: its folder in bench/, the checks to run, and twenty forms for each rule. */
export interface Subject {
  name: string;
  checks: string[];
  forms: Record<string, Form[]>;
  /** Rules that are judged on the unchanged sites too, though nothing is planted for them here. */
  others?: string[];
  pagesPerSite: number;
}

export const PHOTO = '/planted.bmp';

/** The flag that turns all other rules of those checks off. */
export function rulesOf({ checks, forms, others = [] }: Subject): string[] {
  const own = [...Object.keys(forms), ...others].map((rule) => `${rule}=minor`);
  return ['--rules', [...checks.map((check) => `${check}/*=off`), ...own].join()];
}
