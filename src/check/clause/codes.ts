import { annexOf } from "../../core/annexes";
import { displayed } from "../../sheet/model/display";
import type { Grid, Page, Spot } from "../cells/grid";
import { ofClause as is } from "../evidence/of-values";
import type { Maybe } from "../evidence/scale";
import { weakMemo } from "../memo";

const NATIONAL = /annex|anejo|anexo|anhang|bijlage|national|nacional|nazional|kansalli|\bliite|\bN\.?A\.?\b|\bNDP\b/i;
/** Annex B of a standard is no national one. */
const OURS = /finn|finland|suom|\bFI\b|\bSFS\b|ital|recommended|\b(annex|liite|anhang) [A-J]\b/i;
const EUROCODE = /EN ?199[01258]\b(?!-1-1:202)|\bEC ?[01258]\b|eurocode|NTC/i;
const OTHER_CODE =
  /\b(ACI|AISC|ASCE|AASHTO|NDS|CSA|NZS|SIA|SNiP|IBC|NBCC|SANS|RakMK|EHE|CTE|NCSE|BAEL|AISI|UBC|CIRSOC|REBAP|NCh|NSR)(?![A-Za-z])|\b(IS|AS|BS|GB|DIN|TS|SP|NBR) ?\d{3,5}\b|СП ?\d|СНиП|Código Estructural|Model Code|EN ?199\d-\d(-\d)?:202\d/;
const OTHER_MATERIAL = /EN ?199[3469]\b|\bEC ?[3469]\b/;
const OTHER_ANNEX =
  /\b(UK|british|german|dutch|french|swedish|danish|norwegian|spanish|irish|polish|belgian|austrian) (NA|national annex)\b|\b(DIN|BS|NEN|NF|SS|DS|NS|UNE|ÖNORM|PN|NBN)[- ]EN\b|\bEKS\b|\b(annex|NA) ?[=:] ?([a-z]{2})\b/i;

const textsOn = weakMemo(({ name, spots }: Page): string[] =>
  [name, ...spots.slice(0, 2000).map(({ value }) => value)].filter((value) => typeof value === "string"),
);
const searched = new WeakMap<Page, Map<RegExp, string | undefined>>();

/** The first match in a sheet's name or near its top. */
function firstIn(page: Page, pattern: RegExp): string | undefined {
  const known = searched.get(page) ?? new Map<RegExp, string | undefined>();
  searched.set(page, known);
  if (!known.has(pattern)) {
    const text = textsOn(page).find((each) => pattern.test(each));
    known.set(pattern, text && pattern.exec(text)?.[0]);
  }
  return known.get(pattern);
}

/** Where a cell's row says that it follows a national rule which we do not have. */
export function nationalRemark({ page, row }: Spot): Maybe {
  const isNational = page.rows
    .get(row)
    ?.some(({ value }) => typeof value === "string" && NATIONAL.test(value) && !OURS.test(value) && /\s/.test(value));
  return isNational && is.nationalRow();
}

const foreignOn = (page: Page): string | undefined => {
  const annex = firstIn(page, OTHER_ANNEX);
  const isOurs = annexOf(/[=:] ?(\w\w)$/.exec(annex ?? "")?.[1]?.toUpperCase() ?? "") !== undefined;
  return (isOurs ? undefined : annex) ?? firstIn(page, OTHER_CODE);
};
const foreignInBook = new WeakMap<Grid, string | undefined>();

/** Where its sheet names another code or another country's annex, or names none of ours and another sheet does that. */
export function codeRemark(grid: Grid, { page }: Spot): Maybe {
  if (!foreignInBook.has(grid)) foreignInBook.set(grid, grid.pages.map(foreignOn).find(Boolean));
  const code =
    foreignOn(page) ??
    (firstIn(page, EUROCODE) ? undefined : (firstIn(page, OTHER_MATERIAL) ?? foreignInBook.get(grid)));
  return code && is.otherCode(code);
}

const WITHOUT_FACTORS =
  /\b(SL[SDOE]|ALS|DLS|KRT|GZG|ELS)\b|serviceab|accidental|damage lim|in fire|onnettomuus|käyttöraja|palotilan/i;

/** Where a cell's row, or the heading of its block, names a limit state or a situation in which a factor may rightly be left out. */
export function situationRemark({ page, row }: Spot): Maybe {
  const heading = Array.from({ length: 12 }, (_, up) => page.rows.get(row - 1 - up) ?? []).find(
    (spots) => spots.length === 1 && !displayed(spots[0]?.value ?? null).includes("="),
  );
  const named = [...(page.rows.get(row) ?? []), ...(heading ?? [])].find(
    ({ value }) => typeof value === "string" && value.length <= 80 && WITHOUT_FACTORS.test(value),
  );
  return named && is.situation(displayed(named.value));
}

const OTHER_CONCRETE =
  /light-?weight (aggregate )?concrete|\bLC ?\d\d\/\d\d|\bLWAC\b|\bUHP(FR)?C\b|leichtbeton|lättbetong|kevyt(sora)?betoni|calcestruzzo (all)?legger/i;

/** Where a cell's sheet is about a concrete that has rules of its own. */
export function concreteRemark({ page }: Spot): Maybe {
  const named = firstIn(page, OTHER_CONCRETE);
  return named && is.otherConcrete(named);
}

/** Where a cell's row states the percentage by which it differs from the rule, as in "limestone, −10 %". */
export function adjustmentRemark({ page, row }: Spot, ratio: number): Maybe {
  const fits = ([, written = ""]: RegExpMatchArray): boolean => {
    const share = Number(written.replace(",", ".")) / 100;
    return [1 + share, 1 - share, share].some((each) => Math.abs(ratio / each - 1) < 0.006);
  };
  const stated = (page.rows.get(row) ?? [])
    .flatMap(({ value }) => (typeof value === "string" ? [...value.matchAll(/(\d{1,3}(?:[.,]\d)?) ?%/g)] : []))
    .find(fits);
  return stated && is.statedShare(stated[0]);
}
