import { displayed } from "../../sheet/display";
import type { Page, Spot } from "../cells/grid";

const NATIONAL = /annex|anejo|anexo|anhang|bijlage|national|nacional|nazional|kansalli|\bliite|\bN\.?A\.?\b|\bNDP\b/i;
/** Annex B of a standard is no national one. */
const OURS = /finn|finland|suom|\bFI\b|\bSFS\b|ital|recommended|\b(annex|liite|anhang) [A-J]\b/i;
const EUROCODE = /EN ?199[01258]\b(?!-1-1:202)|\bEC ?[01258]\b|eurocode|NTC/i;
const OTHER_CODE =
  /\b(ACI|AISC|ASCE|AASHTO|NDS|CSA|NZS|SIA|SNiP|IBC|NBCC|SANS|RakMK|EHE|BAEL)\b|\b(IS|AS|BS|GB|DIN|СП|SP|NBR) ?\d{3,5}\b|СНиП|EN ?1992-1-1:202\d|EN ?199[3469]\b|\bEC ?[3469]\b/;
const OTHER_ANNEX =
  /\b(UK|british|german|dutch|french|swedish|danish|norwegian|spanish|irish|polish|belgian|austrian) (NA|national annex)\b|\b(DIN|BS|NEN|NF|SS|DS|NS|UNE|ÖNORM|PN|NBN)[- ]EN\b|\bEKS\b/i;

const codes = new WeakMap<Page, string | undefined>();

function otherCode(page: Page): string | undefined {
  if (!codes.has(page)) {
    const texts = page.spots.slice(0, 2000).flatMap(({ value }) => (typeof value === "string" ? [value] : []));
    const first = (pattern: RegExp): string | undefined => texts.map((text) => pattern.exec(text)?.[0]).find(Boolean);
    codes.set(page, first(OTHER_ANNEX) ?? (first(EUROCODE) ? undefined : first(OTHER_CODE)));
  }
  return codes.get(page);
}

/** Where a cell's row says that it follows a national rule which we do not have. */
export function nationalRemark({ page, row }: Spot): string | undefined {
  const isNational = page.rows
    .get(row)
    ?.some(({ value }) => typeof value === "string" && NATIONAL.test(value) && !OURS.test(value) && /\s/.test(value));
  return isNational ? "Its row speaks of a national annex, whose rule we may not have" : undefined;
}

/** Where its sheet says that it follows another code, or another country's annex. */
export function codeRemark({ page }: Spot): string | undefined {
  const code = otherCode(page);
  return code && `The sheet names ${code}, whose rules may differ from ours`;
}

const WITHOUT_FACTORS =
  /\b(SL[SDOE]|ALS|DLS|KRT|GZG|ELS)\b|serviceab|accidental|damage lim|in fire|onnettomuus|käyttöraja|palotilan/i;

/** Where a cell's row names a limit state or a situation in which a factor may rightly be left out. */
export function situationRemark({ page, row }: Spot): string | undefined {
  const named = page.rows
    .get(row)
    ?.find(({ value }) => typeof value === "string" && value.length <= 80 && WITHOUT_FACTORS.test(value));
  return named && `Its row says “${displayed(named.value)}”, for which the factor may not apply`;
}
