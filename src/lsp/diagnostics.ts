import { DiagnosticSeverity, type Diagnostic, type Range } from 'vscode-languageserver';
import type { TheoremEvent } from '../session/reporting/events.js';
import type { Analysis } from './analysis.js';

function admission({ name, admitted }: TheoremEvent): string {
  const others = admitted.filter((other) => other !== name);
  return others.length > 0 ? `${name} rests on the admitted ${others.join(', ')}.` : `${name} is admitted.`;
}

const diagnostic = (range: Range, severity: DiagnosticSeverity, message: string): Diagnostic => ({
  range,
  severity,
  source: 'mutilde',
  message,
});

export function diagnostics({ events, lines }: Analysis): Diagnostic[] {
  return events.flatMap((event) => {
    if (event.event === 'error')
      return [diagnostic(lines.rangeAt(event.line, event.column), DiagnosticSeverity.Error, event.message)];
    // The notes of an answer are shown with it, by hover.
    const notes = event.event === 'theorem' || event.text === '' ? (event.notes ?? []) : [];
    const warnings = event.event === 'theorem' && event.status === 'admitted' ? [admission(event)] : [];
    const range = () => lines.rangeOfName(event.line, event.event === 'theorem' ? event.name : undefined);
    return [
      ...warnings.map((message) => diagnostic(range(), DiagnosticSeverity.Warning, message)),
      ...notes.map((message) => diagnostic(range(), DiagnosticSeverity.Information, message)),
    ];
  });
}
