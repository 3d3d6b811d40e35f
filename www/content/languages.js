// The shipped models. `testScore` is LAS on the test set, as in docs/results.md; a test keeps the two equal.

/** @type {Record<string, { name: string, tag: string, font: string, testScore: number }>} */
export const LANGUAGES = {
  hindi: { name: "हिंदी Hindi", tag: "hi", font: "devanagari", testScore: 91.25 },
  telugu: { name: "తెలుగు Telugu", tag: "te", font: "telugu", testScore: 72.8 },
  tamil: { name: "தமிழ் Tamil", tag: "ta", font: "tamil", testScore: 64.61 },
  marathi: { name: "मराठी Marathi", tag: "mr", font: "devanagari", testScore: 66.5 },
  urdu: { name: "اردو Urdu", tag: "ur", font: "arabic", testScore: 77.67 },
};

/**
 * The font families of the fonts above.
 * @type {Record<string, string>}
 */
export const FAMILIES = {
  devanagari: "Noto Sans Devanagari",
  latin: "Noto Sans Devanagari",
  telugu: "Noto Sans Telugu",
  tamil: "Noto Sans Tamil",
  arabic: "Noto Naskh Arabic",
};
