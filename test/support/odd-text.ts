/** Invented names, by script. */
export const NAMES = {
  vietnamese: 'Nguyễn Thị Hường',
  greek: 'Ελένη Παπαδοπούλου',
  cyrillic: 'Олена Ґудзь',
  chinese: '陳小明',
  arabic: 'محمد عبد الرحمن',
  hebrew: 'שרה כהן',
  devanagari: 'श्रीकृष्ण त्रिपाठी',
  bengali: 'মোহাম্মদ চৌধুরী',
  gurmukhi: 'ਗੁਰਪ੍ਰੀਤ ਸਿੰਘ',
  thai: 'น้ำผึ้ง ศรีสุข',
};

export const MARKUP = `<b>Zé</b> "O'Neil" &amp; {a|b} (x\\) =1+1`;
