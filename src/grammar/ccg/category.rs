//! CCG categories, and the rules that combine two of them.

use std::fmt;

/// Composition passes on at most this many slots, unless it is a modifier that composes.
const MOST_COMPOSED: usize = 2;

/// Where a category looks for its argument.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Left,
    Right,
}

impl Side {
    pub fn towards(target: usize, from: usize) -> Self {
        if target > from { Self::Right } else { Self::Left }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Slot<'a> {
    pub side: Side,
    pub argument: Category<'a>,
    /// The word that the filler will depend on. Without one the filler is the head, as it is of a modifier.
    pub governor: Option<usize>,
}

/// What is left once every slot is filled, and the slots. The last is filled first.
#[derive(Clone, Debug, PartialEq)]
pub struct Category<'a> {
    pub result: &'a str,
    /// The vibhakti of a fine category, as in `NP[ने]`.
    pub case: Option<&'a str>,
    pub slots: Vec<Slot<'a>>,
}

/// One use of application or composition.
pub struct Combination<'a> {
    pub category: Category<'a>,
    /// That of the slot which was filled.
    pub governor: Option<usize>,
    /// How many of the filler's slots were passed on: none in application.
    pub degree: usize,
    /// Whether one of those looks the other way.
    pub is_crossed: bool,
}

impl<'a> Category<'a> {
    pub fn atom(result: &'a str) -> Self {
        Self { result, case: None, slots: Vec::new() }
    }

    pub fn with(mut self, side: Side, argument: Self, governor: Option<usize>) -> Self {
        self.slots.push(Slot { side, argument, governor });
        self
    }

    pub fn is_punctuation(&self) -> bool {
        matches!(self.result, "," | ".")
    }

    /// Whether `other` is this category with any further slots.
    fn begins(&self, other: &Self) -> bool {
        let is_alike = |(a, b): (&Slot, &Slot)| {
            a.side == b.side && a.argument.slots.len() == b.argument.slots.len() && a.argument.begins(&b.argument)
        };
        self.result == other.result
            && self.slots.len() <= other.slots.len()
            && self.slots.iter().zip(&other.slots).all(is_alike)
    }

    /// Fills the outermost slot with `filler`, which stands on that `side`.
    pub fn take(&self, side: Side, filler: &Self) -> Option<Combination<'a>> {
        let (slot, rest) = self.slots.split_last()?;
        if slot.side != side || !slot.argument.begins(filler) {
            return None;
        }
        let passed = &filler.slots[slot.argument.slots.len()..];
        let passes_arguments = passed.len() <= MOST_COMPOSED && passed.iter().all(|slot| slot.governor.is_some());
        if slot.governor.is_some() && !passes_arguments {
            return None;
        }
        Some(Combination {
            category: Self { slots: [rest, passed].concat(), ..*self },
            governor: slot.governor,
            degree: passed.len(),
            is_crossed: passed.iter().any(|slot| slot.side != side),
        })
    }
}

impl fmt::Display for Category<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", "(".repeat(self.slots.len().saturating_sub(1)), self.result)?;
        if let Some(case) = self.case {
            write!(f, "[{case}]")?;
        }
        for (at, Slot { side, argument, .. }) in self.slots.iter().enumerate() {
            f.write_str(if at > 0 { ")" } else { "" })?;
            f.write_str(if *side == Side::Left { "\\" } else { "/" })?;
            if argument.slots.is_empty() { write!(f, "{argument}")? } else { write!(f, "({argument})")? }
        }
        Ok(())
    }
}
