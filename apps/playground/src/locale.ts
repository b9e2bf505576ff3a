/** The first language of an Accept-Language header, or English if that names none. */
export function localeOf(header: string | null | undefined): string {
  try {
    return Intl.DisplayNames.supportedLocalesOf(header?.split(/[,;]/)[0]?.trim() ?? [])[0] ?? 'en'
  } catch {
    return 'en'
  }
}

export function countryName(code: string, locale: string): string {
  return new Intl.DisplayNames(localeOf(locale), { type: 'region' }).of(code) ?? code
}
