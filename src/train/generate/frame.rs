//! A verb frame from data/hindi/verbs.tsv: its stems, and the slots that they share.

#[derive(Clone, Copy)]
pub struct Slot {
    pub label: &'static str,
    /// The postposition, where it is not the label's usual one.
    pub marker: Option<&'static str>,
    pub optional: bool,
    pub classes: &'static str,
}

impl Slot {
    pub const fn new(label: &'static str, marker: Option<&'static str>, classes: &'static str) -> Self {
        Self { label, marker, optional: false, classes }
    }

    /// Reads `label[/postposition][?]:classes`.
    fn parse(text: &'static str) -> Option<Self> {
        let (role, classes) = text.split_once(':')?;
        let optional = role.ends_with('?');
        let role = role.trim_end_matches('?');
        Some(match role.split_once('/') {
            Some((label, marker)) => Self { label, marker: Some(marker), optional, classes },
            None => Self { label: role, marker: None, optional, classes },
        })
    }

    /// Whether the slot never has a postposition, even on a person.
    pub fn is_bare(&self) -> bool {
        self.marker == Some("")
    }

    /// Whether an infinitive with से fills it.
    pub fn is_clause(&self) -> bool {
        matches!(self.classes, "action" | "happening")
    }

    pub fn takes_se(&self) -> bool {
        self.marker.map_or(matches!(self.label, "k3" | "k5" | "rh"), |marker| marker == "से")
    }

    pub fn takes_beings(&self) -> bool {
        self.classes.contains("human") || self.classes.contains("being")
    }
}

pub struct Frame {
    pub ergative: bool,
    pub experiencer: bool,
    pub stems: Vec<&'static str>,
    pub slots: Vec<Slot>,
}

impl Frame {
    pub fn from_row(row: Vec<&'static str>) -> Self {
        Self {
            ergative: row[0] == "t",
            experiencer: row[0] == "x",
            stems: row[1].split(' ').collect(),
            slots: row[2].split(' ').filter_map(Slot::parse).collect(),
        }
    }

    /// The first slot, which is not always the karta.
    pub fn subject(&self) -> &Slot {
        &self.slots[0]
    }

    pub fn slot(&self, label: &str) -> Option<&Slot> {
        self.slots.iter().find(|slot| slot.label == label)
    }

    /// Whether a being does something, and does not merely suffer a cause.
    pub fn has_agent(&self) -> bool {
        self.subject().label == "k1" && self.subject().takes_beings() && self.slot("rh").is_none()
    }

    pub fn is_transitive(&self) -> bool {
        self.ergative && self.slot("k2").is_some()
    }

    /// Whether it has a passive with no karma: मुझसे बैठा नहीं जाता.
    pub fn has_impersonal(&self) -> bool {
        let acts = self.has_agent() || matches!(self.subject().classes, "bird" | "animal");
        acts && self.slot("k2").is_none() && self.slot("k1s").is_none() && !self.needs_se()
    }

    /// Whether a phrase in से would be taken for some slot other than the karta.
    pub fn needs_se(&self) -> bool {
        self.slots.iter().any(|slot| slot.takes_se() && (!slot.optional || slot.takes_beings()))
    }

    pub fn holds_clause(&self) -> bool {
        self.slots.iter().any(Slot::is_clause)
    }

    pub fn required_slots(&self) -> usize {
        self.slots.iter().filter(|slot| !slot.optional).count()
    }

    /// Whether the subject acts at will, and so can be ordered or obliged to.
    pub fn is_volitional(&self) -> bool {
        let subject = self.subject();
        let animate = subject.classes.contains("human") || subject.classes == "being";
        animate && !self.experiencer && subject.label != "k4" && self.slot("rh").is_none()
    }
}
