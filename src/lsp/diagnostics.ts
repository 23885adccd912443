import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import type { Analysis } from './analysis.js';

export function diagnostics({ events, lines }: Analysis): Diagnostic[] {
  return events.flatMap((event): Diagnostic[] => {
    if (event.event === 'error')
      return [
        {
          range: lines.rangeAt(event.line, event.column),
          severity: DiagnosticSeverity.Error,
          source: 'mutilde',
          message: event.message,
        },
      ];
    if (event.event !== 'theorem' || event.status !== 'admitted') return [];
    const others = event.admitted.filter((name) => name !== event.name);
    const message =
      others.length > 0 ? `${event.name} rests on the admitted ${others.join(', ')}.` : `${event.name} is admitted.`;
    return [
      {
        range: lines.rangeOfName(event.line, event.name),
        severity: DiagnosticSeverity.Warning,
        source: 'mutilde',
        message,
      },
    ];
  });
}
