self.KARAKA_SITE = {
  "version": "z9yD7XkRI9p5z3Ju",
  "first": [
    "./",
    "pkg/karaka.js",
    "pkg/karaka_bg.wasm",
    "pkg/site/page.js",
    "pkg/site/page.css",
    "pkg/site/opening.bin",
    "pkg/site/guide.json",
    "www/assets/fonts/devanagari-bold.woff2",
    "www/assets/fonts/devanagari.woff2",
    "www/assets/fonts/latin-bold.woff2",
    "www/assets/fonts/latin.woff2",
    "www/assets/icon.svg",
    "www/assets/styles/fonts.css",
    "www/content/course.json",
    "www/content/drills.json",
    "www/content/examples.json",
    "www/engine/worker.js",
    "models/hindi.karaka"
  ],
  "later": [
    "www/assets/fonts/arabic.woff2",
    "www/assets/fonts/tamil.woff2",
    "www/assets/fonts/telugu.woff2",
    "www/content/glosses.tsv",
    "www/content/roman.bin",
    "models/marathi.karaka",
    "models/tamil.karaka",
    "models/telugu.karaka",
    "models/urdu.karaka",
    "pkg/site/single-file.html"
  ]
};
