import { makeStyles, tokens } from "@fluentui/react-components";

const rule = `1px solid ${tokens.colorNeutralStroke2}`;

export const useStyles = makeStyles({
  pane: { display: "flex", flexDirection: "column", height: "100%" },
  // In a wide font the tabs wrap.
  tabs: {
    flexShrink: 0,
    flexWrap: "wrap",
    borderBottom: rule,
    "& button": { paddingInline: "1px", flexGrow: 1 },
    "& button span": { fontSize: "13px" },
  },
  foot: { flexShrink: 0, borderTop: rule, padding: "2px 12px 4px", textAlign: "right" },
  panel: { flexGrow: 1, minHeight: 0, overflowY: "auto", padding: "12px" },
  stack: { display: "flex", flexDirection: "column", gap: "10px", minWidth: 0, overflowWrap: "anywhere" },
  tight: { display: "flex", flexDirection: "column", gap: "2px", minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  pair: { display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr))", gap: "8px", alignItems: "end" },
  wide: { width: "100%", minWidth: 0, maxWidth: "none", "& input": { minWidth: 0, width: "100%" } },
  heading: { margin: 0, fontSize: tokens.fontSizeBase400, fontWeight: tokens.fontWeightSemibold },
  subheading: { margin: "6px 0 0", fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  quiet: {
    margin: 0,
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  code: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200, overflowWrap: "anywhere" },
  card: { padding: "10px", borderRadius: tokens.borderRadiusMedium, backgroundColor: tokens.colorNeutralBackground3 },
  figure: {
    fontSize: tokens.fontSizeBase500,
    fontWeight: tokens.fontWeightSemibold,
    lineHeight: tokens.lineHeightBase500,
  },
  list: { listStyleType: "none", margin: 0, padding: 0 },
  bullets: { margin: 0, paddingLeft: "18px" },
  choice: { display: "block", width: "100%", maxWidth: "none", padding: "5px 6px", textAlign: "left" },
  block: { display: "block", fontWeight: tokens.fontWeightRegular },
  scroll: { overflowX: "auto", overflowY: "hidden" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    "& th, & td": { padding: "3px 6px 3px 0", borderBottom: rule, textAlign: "left", verticalAlign: "top" },
    "& th": { fontWeight: tokens.fontWeightSemibold },
  },
  unbroken: { whiteSpace: "nowrap" },
  summary: { cursor: "pointer", color: tokens.colorBrandForegroundLink },
});
