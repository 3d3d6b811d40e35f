// The most that the page takes: characters of text, of a link and of a name, tokens of a sentence, and bytes of a file.
export const LIMITS = { text: 200_000, link: 60_000, name: 80, tokens: 300, file: 8 * 2 ** 20, model: 256 * 2 ** 20 };
