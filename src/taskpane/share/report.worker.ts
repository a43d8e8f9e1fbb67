import { writeReport, type ReportOrder } from "./report";

addEventListener("message", ({ data }: MessageEvent<ReportOrder>) => postMessage(writeReport(data)));
