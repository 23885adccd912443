// Apart from export.ts, so that the command line can name the formats without loading the exporters.

export const FORMAT_EXTENSIONS = { latex: '.tex', coq: '.v', html: '.html', text: '.txt' } as const;
export type ExportFormat = keyof typeof FORMAT_EXTENSIONS;
export const EXPORT_FORMATS = Object.keys(FORMAT_EXTENSIONS) as ExportFormat[];
