// The editor lives in a shadow root, where only the variables of styles/base.css reach it.
import type { Diagnostic } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { SEVERITIES, type Severity } from '../../rules/metadata';

/** CodeMirror's name for a severity. */
export function markOf(severity: Severity): Diagnostic['severity'] {
  return severity === 'style' ? 'hint' : severity;
}

const severityStyles = SEVERITIES.flatMap((severity): [string, Record<string, string>][] => [
  [
    `.cm-lintRange-${markOf(severity)}`,
    {
      background: `var(--${severity}-soft)`,
      textDecoration: `underline wavy var(--${severity}) 1px`,
      textDecorationSkipInk: 'none',
      textUnderlineOffset: '3px',
    },
  ],
  [`.cm-lint-marker-${markOf(severity)}`, { background: `var(--${severity})` }],
  [`.cm-diagnostic-${markOf(severity)}`, { borderLeft: `3px solid var(--${severity})` }],
]);

export const editorTheme = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--editor-size)', color: 'var(--text)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.5' },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--text)' },
  '.cm-line': { padding: '0 12px' },
  '&.cm-focused .cm-activeLine': { background: 'var(--hover)' },
  '.cm-activeLine': { background: 'none' },
  '.cm-placeholder, .cm-specialChar': { color: 'var(--muted)' },
  '.cm-gutters': { background: 'var(--panel)', color: 'var(--muted)', border: 'none' },
  '.cm-gutter-lint': { width: '18px' },
  '.cm-gutter-lint .cm-gutterElement': { padding: '0.45em 0 0 9px' },
  '.cm-lint-marker': { content: 'normal', width: '8px', height: '8px', borderRadius: '50%' },
  '.cm-tooltip': {
    maxWidth: 'min(34rem, 90vw)',
    overflow: 'hidden',
    border: '1px solid var(--line)',
    borderRadius: '8px',
    background: 'var(--panel)',
    boxShadow: 'var(--shadow)',
    font: '14px/1.5 var(--sans)',
  },
  '.cm-diagnostic': { padding: '8px 12px', margin: '0' },
  '.cm-diagnosticText': { display: 'block' },
  '.cm-diagnosticText code': { fontFamily: 'var(--mono)', fontSize: '0.92em' },
  '.cm-diagnosticSource': { marginTop: '4px', fontSize: '12px', color: 'var(--muted)', opacity: '1' },
  '.cm-diagnosticAction': {
    margin: '6px 0 0',
    padding: '3px 10px',
    borderRadius: '6px',
    background: 'var(--accent)',
    color: 'var(--on-accent)',
  },
  '.tok-keyword': { color: 'var(--code-keyword)', fontWeight: '600' },
  '.tok-string, .tok-number': { color: 'var(--code-string)' },
  '.tok-propertyName, .tok-atom': { color: 'var(--code-name)' },
  '.tok-variableName2, .tok-meta': { color: 'var(--code-variable)' },
  '.tok-comment, .tok-operator': { color: 'var(--muted)' },
  ...Object.fromEntries(severityStyles),
});
