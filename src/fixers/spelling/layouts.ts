/** Pairs of rows: what a layout types, and what the same keys type on a US keyboard. */
const LAYOUTS: [typed: string, keys: string][] = [
  [
    'йцукенгшщзхъфывапролджэячсмитьбю.ёЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮ,Ё№іїєґІЇЄ',
    'qwertyuiop[]asdfghjkl;\'zxcvbnm,./`QWERTYUIOP{}ASDFGHJKL:"ZXCVBNM<>?~#s]\'\\S}"',
  ],
  [';ςερτυθιοπασδφγηξκλζχψωβνμΕΡΤΥΘΙΟΠΑΣΔΦΓΗΞΚΛΖΧΨΩΒΝΜ', 'qwertyuiopasdfghjklzxcvbnmERTYUIOPASDFGHJKLZXCVBNM'],
  ["/'קראטוןםפשדגכעיחלךף,זסבהנמצתץ.", "qwertyuiopasdfghjkl;'zxcvbnm,./"],
]

// Hangul is typed as parts that the input method joins into syllables.
const INITIALS = 'r R s e E f a q Q t T d w W c z x v g'.split(' ')
const VOWELS = 'k o i O j p u P h hk ho hl y n nj np nl b m ml l'.split(' ')
const FINALS = ' r R rt s sw sg e f fr fa fq ft fx fv fg a q qt t T d w c z x v g'.split(' ')
const LONE_CONSONANTS = 'r R rt s sw sg e E f fr fa fq ft fx fv fg a q Q qt t T d w W c z x v g'.split(' ')

const FOREIGN_LETTER = /[\u0370-\u04ff\u05d0-\u05ea\u3131-\u3163\uac00-\ud7a3]/

export function hasForeignLetters(text: string): boolean {
  return FOREIGN_LETTER.test(text)
}

/** What the keys that typed this word give on a US keyboard. */
export function toLatinKeys(word: string): string {
  const letter = FOREIGN_LETTER.exec(word)?.[0]
  if (!letter) return word
  const [typed, keys] = LAYOUTS.find(([letters]) => letters.includes(letter)) ?? ['', '']
  return word.replaceAll(/./g, (char) => keys[typed.indexOf(char)] ?? fromHangul(char) ?? char)
}

function fromHangul(char: string): string | undefined {
  const code = char.charCodeAt(0)
  if (code >= 0x3131 && code <= 0x3163) return [...LONE_CONSONANTS, ...VOWELS][code - 0x3131]
  if (code < 0xac00 || code > 0xd7a3) return undefined
  const index = code - 0xac00
  return [INITIALS[Math.floor(index / 588)], VOWELS[Math.floor((index % 588) / 28)], FINALS[index % 28]].join('')
}
