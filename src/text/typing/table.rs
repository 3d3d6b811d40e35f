//! The table that scripts/roman learns. Every cost is in nats, and the cheapest spelling is the likeliest.

use std::ops::Range;

use rustc_hash::FxHashMap;

const FIRST_LINE: &[u8] = b"Karaka Roman typing 1\n";
const STEPS_A_NAT: f32 = 4.0;
const LONGEST_GRAM: usize = 8;
/// The graphone that stands before a word and after it.
pub const EDGE: usize = 0;

struct Bytes<'a>(std::slice::Iter<'a, u8>);

impl Bytes<'_> {
    fn byte(&mut self) -> Option<u8> {
        self.0.next().copied()
    }

    fn number(&mut self) -> Option<usize> {
        let mut value = 0;
        for shift in [0, 7, 14] {
            let byte = self.byte()?;
            value |= usize::from(byte & 127) << shift;
            if byte < 128 {
                return Some(value);
            }
        }
        None
    }

    fn cost(&mut self) -> Option<f32> {
        Some(f32::from(self.byte()? as i8) / STEPS_A_NAT)
    }

    fn spelling(&mut self, before: &str) -> Option<String> {
        let lengths = self.byte()?;
        let mut text: String = before.chars().take(usize::from(lengths / 16)).collect();
        for _ in 0..lengths % 16 {
            let byte = self.byte()?;
            text.push(if byte < 128 { char::from(byte) } else { char::from_u32(0x900 + u32::from(byte - 128))? });
        }
        Some(text)
    }

    /// Hands `entry` each number of a rising list, and returns the list's length.
    fn by_steps(&mut self, mut entry: impl FnMut(&mut Self, usize) -> Option<()>) -> Option<usize> {
        let count = self.number()?;
        let mut key = 0_usize;
        for _ in 0..count {
            key = key.checked_add(self.number()?)?;
            entry(self, key)?;
        }
        Some(count)
    }

    fn extras(&mut self) -> Option<Extras> {
        let mut extras = Extras { listed: Vec::new(), of_others: self.cost()? };
        self.by_steps(|bytes, word| bytes.cost().map(|cost| extras.listed.push((word, cost))))?;
        Some(extras)
    }

    fn by_spelling<T>(&mut self, mut entry: impl FnMut(&mut Self) -> Option<T>) -> Option<Vec<(String, T)>> {
        let mut entries: Vec<(String, T)> = Vec::new();
        for _ in 0..self.number()? {
            let text = self.spelling(entries.last().map_or("", |(before, _)| before))?;
            entries.push((text, entry(self)?));
        }
        Some(entries)
    }
}

/// What some circumstance adds to the cost of each word.
#[derive(Default)]
pub struct Extras {
    /// In the order of the words.
    listed: Vec<(usize, f32)>,
    of_others: f32,
}

impl Extras {
    /// `None` is a word that the table lacks.
    pub fn of(&self, word: Option<usize>) -> f32 {
        let place = word.and_then(|word| self.listed.binary_search_by_key(&word, |&(listed, _)| listed).ok());
        place.map_or(self.of_others, |place| self.listed[place].1)
    }
}

/// A row of graphones that the letter model knows. Rows are numbered; 0 is the empty one.
#[derive(Default)]
struct Gram {
    cost: f32,
    /// What is added when the next graphone is not listed after this row.
    backoff: f32,
    /// The longest known row that this one ends with.
    shorter: usize,
}

/// Some Roman letters and the Devanagari that they spell (Bisani and Ney, 2008).
pub struct Graphone {
    pub id: usize,
    pub spelt: String,
}

#[derive(Default)]
pub struct Table {
    /// By their Roman letters.
    pub graphones: FxHashMap<String, Vec<Graphone>>,
    grams: Vec<Gram>,
    /// From a row and one more graphone to the longer row.
    longer: FxHashMap<(usize, usize), usize>,
    /// In order, each with what it adds to the cost of its letters. The first, which is empty, stands for no word.
    pub words: Vec<(String, f32)>,
    /// In order, typings that the letter model underrates, each with its word and its whole cost.
    attested: Vec<(String, (usize, f32))>,
    /// In the Hindi of chats and schoolbooks.
    pub everyday: Extras,
    /// After each word.
    pub neighbours: FxHashMap<usize, Extras>,
}

impl Table {
    pub fn read(file: &[u8]) -> Option<Self> {
        let header = file.strip_prefix(FIRST_LINE).and(file.windows(2).position(|pair| pair == b"\n\n"))?;
        let bytes = &mut Bytes(file[header + 2..].iter());
        let mut table = Self { grams: vec![Gram::default()], ..Self::default() };
        for id in 0..bytes.number()? {
            let typed = bytes.spelling("")?;
            table.graphones.entry(typed).or_default().push(Graphone { id, spelt: bytes.spelling("")? });
        }
        let order = bytes.number().filter(|&order| order <= LONGEST_GRAM)?;
        let mut links = Vec::new();
        table.read_grams(bytes, 0, order, &mut links)?;
        table.link(links);

        table.words = bytes.by_spelling(Bytes::cost)?;
        let words = table.words.len();
        table.attested =
            bytes.by_spelling(|bytes| Some((bytes.number().filter(|&word| word < words)?, bytes.cost()?)))?;
        table.everyday = bytes.extras()?;
        bytes.by_steps(|bytes, before| bytes.extras().map(|extras| drop(table.neighbours.insert(before, extras))))?;
        Some(table)
    }

    /// Reads the rows that are up to `room` graphones longer than `row`.
    fn read_grams(&mut self, bytes: &mut Bytes, row: usize, room: usize, links: &mut Vec<Link>) -> Option<()> {
        if room == 0 {
            return Some(());
        }
        let count = bytes.by_steps(|bytes, graphone| {
            let longer = self.grams.len();
            self.grams.push(Gram { cost: bytes.cost()?, ..Gram::default() });
            self.longer.insert((row, graphone), longer);
            links.push(Link { room, row, graphone, longer });
            self.read_grams(bytes, longer, room - 1, links)
        })?;
        if count > 0 {
            self.grams[row].backoff = bytes.cost()?;
        }
        Some(())
    }

    /// Sets each row's `shorter`, the short rows first.
    fn link(&mut self, mut links: Vec<Link>) {
        links.sort_by_key(|link| std::cmp::Reverse(link.room));
        for Link { row, graphone, longer, .. } in links.into_iter().filter(|link| link.row != 0) {
            self.grams[longer].shorter = self.follow(self.grams[row].shorter, graphone).map_or(0, |(row, _)| row);
        }
    }

    /// The row that is reached from `row` by one more graphone, and what that costs.
    pub fn follow(&self, mut row: usize, graphone: usize) -> Option<(usize, f32)> {
        let mut cost = 0.0;
        loop {
            if let Some(&longer) = self.longer.get(&(row, graphone)) {
                return Some((longer, cost + self.grams[longer].cost));
            }
            if row == 0 {
                return None;
            }
            cost += self.grams[row].backoff;
            row = self.grams[row].shorter;
        }
    }

    /// The words among `within` that start with `prefix`.
    pub fn starting(&self, prefix: &str, within: Range<usize>) -> Range<usize> {
        let words = &self.words[within.clone()];
        let before = words.partition_point(|(word, _)| word.as_str() < prefix);
        let count = words[before..].partition_point(|(word, _)| word.starts_with(prefix));
        within.start + before..within.start + before + count
    }

    pub fn id(&self, word: &str) -> Option<usize> {
        self.words.binary_search_by(|(known, _)| known.as_str().cmp(word)).ok()
    }

    pub fn attested(&self, typed: &str) -> impl Iterator<Item = (usize, f32)> {
        let first = self.attested.partition_point(|(known, _)| known.as_str() < typed);
        self.attested[first..].iter().take_while(move |(known, _)| known == typed).map(|&(_, entry)| entry)
    }
}

struct Link {
    room: usize,
    row: usize,
    graphone: usize,
    longer: usize,
}
