// Light or dark, remembered across pages and visits.

const THEME_KEY = 'api-snapshot-theme'

/** A sandboxed page, as some build servers serve it, may use no storage. The history is always there. */
function withStorage(use) {
  try {
    return use(localStorage)
  } catch {
    return undefined
  }
}

/**
 * @param {string | undefined} remembered what the history has
 * @param {() => void} onChange
 * @returns {HTMLSelectElement}
 */
export function startTheme(remembered, onChange) {
  const choice = document.getElementById('theme')
  const apply = () => document.documentElement.style.setProperty('color-scheme', choice.value)
  choice.value = withStorage(storage => storage.getItem(THEME_KEY)) ?? remembered ?? choice.value
  apply()
  choice.addEventListener('change', () => {
    apply()
    withStorage(storage => storage.setItem(THEME_KEY, choice.value))
    onChange()
  })
  return choice
}
