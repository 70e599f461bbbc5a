package org.quantifield.report.internal.page;

/** How the report looks on a screen and on paper. */
final class Stylesheet {
  static final String CSS =
      """
      body { font: 15px/1.45 system-ui, sans-serif; color: #24303c; background: #fff; max-width: 1160px; margin: 0 auto; padding: 22px 24px 48px; overflow-wrap: anywhere; }
      h1 { font-size: 26px; line-height: 1.2; margin: 0 0 4px; }
      h2, summary { font-size: 19px; font-weight: 700; break-after: avoid; }
      h2 { margin: 30px 0 10px; padding-bottom: 4px; border-bottom: 2px solid #2b6ca3; }
      h3 { font-size: 16px; margin: 22px 0 6px; break-after: avoid; }
      p { margin: 6px 0; max-width: 62em; }
      .note, figcaption, th, footer, summary span { color: #55616e; font-size: 13px; }
      .columns { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1.15fr); gap: 12px 28px; margin: 18px 0; align-items: start; }
      .statement { border-left: 5px solid var(--ink); background: var(--tint); border-radius: 0 6px 6px 0; padding: 8px 14px; margin-bottom: 10px; break-inside: avoid; }
      .statement h3 { margin: 2px 0; color: var(--ink); text-wrap: balance; }
      .statement:first-child h3 { font-size: 20px; line-height: 1.25; }
      .statement p { display: inline; }
      .whole { white-space: nowrap; }
      .statement:first-child p { display: block; margin: 5px 0; }
      .good { --ink: #17692f; --tint: #edf7ef; }
      .bad { --ink: #b3261e; --tint: #fcefee; }
      .doubtful { --ink: #91500a; --tint: #fdf4e7; }
      .neutral { --ink: #24547f; --tint: #f1f5f9; }
      .badge { color: var(--ink); background: var(--tint); border: 1px solid var(--ink); border-radius: 4px; padding: 0 6px; margin-right: 4px; font-weight: 600; white-space: nowrap; }
      .warning { max-width: none; white-space: pre-wrap; background: #fdf4e7; border-left: 5px solid #d9731a; padding: 8px 14px; break-inside: avoid; }
      .table { overflow-x: auto; margin: 10px 0; }
      table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
      th, td { text-align: left; vertical-align: baseline; padding: 4px 22px 4px 0; border-bottom: 1px solid #e3e8ed; }
      td { white-space: nowrap; }
      td.long, .even td { white-space: normal; }
      tr { break-inside: avoid; }
      th[colspan] { color: #24303c; font-size: 14px; padding-top: 14px; border-bottom-color: #9aa6b2; }
      tr:has(th[colspan]) { break-after: avoid; }
      .even { table-layout: fixed; width: 100%; overflow-wrap: anywhere; }
      .even thead th { color: #24303c; font-size: 16px; }
      .even thead th:first-child { width: 15%; }
      .even td:first-child { color: #55616e; }
      .even tr:has(img) td { vertical-align: middle; }
      .even img { max-width: 380px; }
      .figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(300px, 1fr)); gap: 18px 24px; margin: 14px 0; }
      p:has(+ .figures) { break-after: avoid; }
      figure { margin: 0; break-inside: avoid; }
      img { width: 100%; display: block; }
      details { border-bottom: 1px solid #cfd7df; }
      details:first-of-type { margin-top: 34px; border-top: 1px solid #cfd7df; }
      details[open] { padding-bottom: 14px; }
      summary { cursor: pointer; padding: 10px 0; }
      summary span { font-weight: 400; margin-left: 10px; }
      pre { font-size: 13px; white-space: pre-wrap; background: #f6f8fa; padding: 10px 14px; }
      footer { margin-top: 30px; }
      @media screen and (max-width: 820px) { .columns { grid-template-columns: minmax(0, 1fr); } }
      @page { margin: 16mm 14mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; color: #55616e; } }
      @media print {
        body { font-size: 9.5pt; padding: 0; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
        h1 { font-size: 17pt; }
        h2, summary, .statement:first-child h3 { font-size: 12.5pt; }
        h3, .even thead th { font-size: 10.5pt; }
        table, th, th[colspan], pre, .note, figcaption, footer { font-size: 8pt; }
        th, td { padding: 2px 10px 2px 0; white-space: normal; }
        .table { overflow: visible; }
        .columns { gap: 14px; }
        .figures { grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 10px 14px; }
        details, details:first-of-type { border: 0; margin: 0; }
        details::details-content { content-visibility: visible; display: contents; }
        summary { display: block; margin: 22px 0 8px; padding: 0 0 4px; border-bottom: 2px solid #2b6ca3; }
        summary span { display: none; }
      }
      """;

  private Stylesheet() {}
}
