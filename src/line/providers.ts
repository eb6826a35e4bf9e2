import {words} from '../support/text.js'

/** Commands after which new commands may exist. The shells' own checks stop at them too. */
export const PROVIDERS = words(`. source eval alias abbr autoload hash rehash enable use overlay fish_add_path
  Import-Module ipmo Invoke-Expression iex Set-Alias New-Alias sal`)

/** Arguments that say the same, as in `apt install`, `conda activate` and `nvm use`. */
export const PROVIDING_ARGUMENTS = words('install activate use load -g --global')

/** Tests and branches. What follows them need not run, so the checks before a line stop there as well. */
export const GUARDS = words(
  'then elif else case switch function test [ type which whence where functions status contains',
)
