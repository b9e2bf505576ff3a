import { styleText } from 'node:util'
import type { Finding, Level, Place, Report } from './finding.js'

const COLORS = { breaking: 'red', dangerous: 'yellow', warning: 'cyan' } as const

const INDENT = ' '.repeat(13)

function styled(style: Parameters<typeof styleText>[0], text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

function countsOf(findings: readonly Finding[]): Record<Level, number> {
  const count = (level: Level): number => findings.filter((finding) => finding.level === level).length
  return { breaking: count('breaking'), dangerous: count('dangerous'), warning: count('warning') }
}

function placeText({ file, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(':')
}

function findingText(finding: Finding): string {
  const { level, kind, code, message, operation, usedBy = [] } = finding
  const names = usedBy.slice(0, 3).map((use) => use.operation)
  const lines = [
    finding.file && `${styled('bold', placeText(finding))}${operation ? `  ${operation}` : ''}`,
    kind === 'setup' && code.startsWith('NEXUSKIT_') ? `${message} (${code})` : message,
    usedBy.length > 0 && `Affects ${names.join(', ')}${usedBy.length > 3 ? ` and ${usedBy.length - 3} more` : ''}.`,
  ]
  return `  ${styled(COLORS[level], level.padEnd(9))}  ${lines.filter(Boolean).join('\n').replaceAll('\n', `\n${INDENT}`)}`
}

/** Findings that follow each other and share a fix have it printed once. */
function sectionText(title: string, findings: readonly Finding[]): string[] {
  if (findings.length === 0) return []
  const lines = findings.map((finding, index) => {
    const next = findings[index + 1]
    const fix =
      finding.fix && finding.fix !== next?.fix
        ? `\n${INDENT}${styled('green', 'Fix:')} ${finding.fix.replaceAll('\n', `\n${INDENT}     `)}`
        : ''
    return findingText(finding) + fix + (next && next.fix !== finding.fix ? '\n' : '')
  })
  return [[styled('bold', title), ...lines].join('\n')]
}

function groupedByFix(findings: readonly Finding[]): Finding[] {
  const fixes = [...new Set(findings.map(({ fix }) => fix))]
  return fixes.flatMap((fix) => findings.filter((finding) => finding.fix === fix))
}

/** What matters most comes last, where a terminal still shows it. */
export function printText({ findings, checked }: Report): string {
  const of = (kind: Finding['kind']): Finding[] => findings.filter((finding) => finding.kind === kind)
  const changes = groupedByFix(of('schema'))
  const isUnused = ({ usedBy }: Finding): boolean => usedBy?.length === 0
  const { breaking, dangerous, warning } = countsOf(findings)
  const summary = [
    checked && `Checked ${counted(checked.operations, 'operation')} in ${counted(checked.files, 'file')}.`,
    breaking === 0 && 'Nothing breaks.',
    findings.length > 0 && `Found ${breaking} breaking, ${dangerous} dangerous and ${counted(warning, 'warning')}.`,
  ]
  return [
    ...sectionText('Set-up', groupedByFix(of('setup'))),
    ...sectionText('Schema changes that affect none of these operations', changes.filter(isUnused)),
    ...sectionText(
      'Schema changes',
      changes.filter((change) => !isUnused(change)),
    ),
    ...sectionText('Files', of('file')),
    ...sectionText('Operations', of('operation')),
    summary.filter(Boolean).join(' '),
  ].join('\n\n')
}

export function printJson({ findings, checked }: Report): string {
  const counts = countsOf(findings)
  return JSON.stringify({ ok: counts.breaking === 0, counts, checked, findings }, null, 2)
}
