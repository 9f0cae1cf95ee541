const ask = (getter, locale) => host.localeInfo(getter, String(locale))

/** @type {Record<string, (locale: Intl.Locale) => unknown>} by the name of the getter */
module.exports = {
  calendars: locale => locale.calendar ? [locale.calendar] : ask('calendars', locale),
  collations: locale => locale.collation ? [locale.collation] : ask('collations', locale),
  hourCycles: locale => [new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions().hourCycle],
  numberingSystems: locale => [new Intl.NumberFormat(locale).resolvedOptions().numberingSystem],
  textInfo: locale => ask('textInfo', locale),
  timeZones: locale => locale.region && ask('timeZones', locale),
  weekInfo(locale) {
    const [firstDay, weekend] = ask('weekInfo', locale)
    return { firstDay, weekend }
  },
}
