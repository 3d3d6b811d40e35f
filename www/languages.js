// The shipped models, with examples of our own.

/** @type {Record<string, { name: string, tag: string, font: string, examples: string[] }>} */
export const LANGUAGES = {
  hindi: {
    name: "हिंदी Hindi",
    tag: "hi",
    font: "devanagari",
    examples: [
      "मीरा ने बगीचे में चाकू से आम काटा।",
      "दादी ने बच्चों को कहानी सुनाई।",
      "तुम दिल्ली कब जाओगे?",
      "जो लड़का वहाँ खेल रहा है, वह मेरा भाई है।",
      "रवि और सीमा खाना खाकर स्कूल गए।",
    ],
  },
  telugu: { name: "తెలుగు Telugu", tag: "te", font: "telugu", examples: ["రాముడు పుస్తకం చదివాడు.", "నేను రేపు వస్తాను."] },
  tamil: {
    name: "தமிழ் Tamil",
    tag: "ta",
    font: "tamil",
    examples: ["அமைச்சர் நேற்று சென்னைக்கு வந்தார்.", "அரசு புதிய திட்டத்தை அறிவித்தது."],
  },
  marathi: { name: "मराठी Marathi", tag: "mr", font: "devanagari", examples: ["मी आंबा खाल्ला.", "राजा घरी आला."] },
  urdu: {
    name: "اردو Urdu",
    tag: "ur",
    font: "arabic",
    examples: ["احمد نے بازار سے کتاب خریدی۔", "لڑکا اپنے گھر میں ہے۔"],
  },
};

/** The font families of the fonts above. @type {Record<string, string>} */
export const FAMILIES = {
  devanagari: "Noto Sans Devanagari",
  latin: "Noto Sans Devanagari",
  telugu: "Noto Sans Telugu",
  tamil: "Noto Sans Tamil",
  arabic: "Noto Naskh Arabic",
};

/** @param {string} text */
export function isExample(text) {
  return Object.values(LANGUAGES).some((language) => language.examples.includes(text));
}
